import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.Diagnoser;
import org.modewright.core.game.Arena;
import org.modewright.core.game.Game;
import org.modewright.core.game.Terms;
import org.modewright.core.monitor.Monitor;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.phrase.Recollection;
import org.modewright.core.projection.Composer;
import org.modewright.core.projection.Decomposition;
import org.modewright.core.projection.Entries;
import org.modewright.core.projection.EntryInference;
import org.modewright.core.projection.Projection;
import org.modewright.core.projection.Projector;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.rules.Fragment;
import org.modewright.core.shrink.Shrinker;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.verify.PartialCheck;
import org.modewright.tlsf.reader.TlsfReader;

/**
 * A program written against release 0.1.0 that synthesizes with the classes that are now
 * superseded: {@code Client FOLDER NAME...}. What it printed with that release is in {@code
 * client-0.1.0.txt}.
 */
final class Client {
  private static final Cancellation NEVER = Cancellation.create();

  private Client() {}

  public static void main(String[] arguments) throws IOException {
    for (String name : List.of(arguments).subList(1, arguments.length)) {
      String text = Files.readString(Path.of(arguments[0], name + ".tlsf"));
      Specification specification = TlsfReader.read(text).specification().orElseThrow();
      System.out.println(name + ": " + DeepStack.call(() -> examined(specification)));
    }
  }

  private static String examined(Specification specification) {
    Specification mealy = specification.retimed(Timing.MEALY);
    Game game = Game.of(mealy, List.of(), NEVER);
    Arena byRule = new Arena(Monitor.ruleByRule(mealy), List.of(), NEVER);

    List<String> facts = new ArrayList<>();
    facts.add(Fragment.rules(specification).size() + " rules");
    facts.add(Projector.project(specification, NEVER).size() + " projections");
    facts.add("won " + game.isWon());
    facts.add("rule by rule " + new Game(Terms.of(byRule)).isWon());
    facts.add("without a breach " + game.isWonFairly());
    if (game.isWon()) {
      Circuit whole = game.controller();
      facts.add("whole " + judged(mealy, whole));
      facts.add("shrunk " + judged(mealy, Shrinker.shrink(whole, mealy, game, NEVER)));
      facts.add(
          "composed " + composed(specification).map(each -> judged(mealy, each)).orElse("none"));
    } else {
      List<Conflict> conflicts = new Diagnoser(specification, NEVER).ofSpecification().conflicts();
      facts.add("conflicts " + conflicts.stream().map(Conflict::lines).toList());
      facts.add("stuck after " + stuck(mealy, game));
    }
    return String.join(", ", facts);
  }

  private static Optional<Circuit> composed(Specification specification) {
    Reduction reduction = Reduction.of(specification, NEVER);
    return EntryInference.infer(new Decomposition(reduction, NEVER))
        .map(entries -> reduction.expand(Composer.compose(entries, parts(entries))));
  }

  /** A mode that can never be entered has no controller, and needs none. */
  private static List<Composer.Part> parts(Entries entries) {
    List<Composer.Part> parts = new ArrayList<>();
    for (Projection projection : Projector.project(entries)) {
      Game game = Game.following(projection.specification(), projection.wiring().order(), NEVER);
      if (game.isWon()) {
        parts.add(new Composer.Part(projection, game.controller()));
      }
    }
    return parts;
  }

  /** The signals that the words for the situations without a legal step mention. */
  private static List<String> stuck(Specification mealy, Game game) {
    Arena arena = game.arena();
    Recollection words = new Recollection(new Phrasebook(mealy), arena);
    Bdd steps = words.leadingTo(game.legal().exists(arena.outputs()).not());
    String condition = words.condition(steps, arena.bdds().constant(true));
    return mealy.signals().stream()
        .map(signal -> signal.name())
        .filter(name -> condition.matches("(?s).*\\b" + name + "\\b.*"))
        .toList();
  }

  private static String judged(Specification mealy, Circuit controller) {
    return PartialCheck.refutes(mealy, controller, NEVER) ? "wrong" : "right";
  }
}
