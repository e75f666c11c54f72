package org.modewright.core.projection;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Cover;
import org.modewright.core.game.Arena;
import org.modewright.core.game.Game;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.monitor.Check;
import org.modewright.core.phrase.English;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.rules.Duty;
import org.modewright.core.rules.Fragment;
import org.modewright.core.rules.Rule;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/**
 * Projects a specification onto each of its modes.
 *
 * @deprecated use {@link Projections}
 */
@Deprecated
public final class Projector {
  private static final long SHORT = 100;

  private final Entries entries;
  private final Decomposition decomposition;
  private final Arena arena;
  private final Tenses tenses;
  private final Ambience ambience;
  private final CheckIndex checks;
  private final Bdd invariants;
  private final Bdd ambientInvariants;
  private final Set<String> takenNames = new HashSet<>();

  private Projector(Entries entries) {
    this.entries = entries;
    decomposition = entries.decomposition();
    arena = decomposition.game().arena();
    tenses = new Tenses(arena.monitor());
    ambience = decomposition.ambience();
    checks =
        new CheckIndex(
            arena.monitor().checks().stream().filter(decomposition::bindsModes).toList());
    ambientInvariants = arena.passing(check -> ambience.contains(check) && check.isInvariant());
    invariants =
        arena
            .passing(check -> !ambience.contains(check) && check.isInvariant())
            .and(ambientInvariants);
    Reduction reduction = decomposition.reduction();
    Stream.concat(reduction.original().atoms().stream(), reduction.groups().keySet().stream())
        .map(Atom::flatName)
        .forEach(takenNames::add);
  }

  /**
   * The projections with the quick entry conditions; none without modes or outside the fragment.
   */
  public static List<Projection> project(Specification specification, Cancellation cancellation) {
    return DeepStack.call(
        () ->
            specification.modes().isEmpty() || !Fragment.contains(specification)
                ? List.of()
                : project(
                    new Decomposition(Reduction.of(specification, cancellation), cancellation)
                        .quickEntries()));
  }

  /** One projection for each mode. If all are realizable, so is the specification. */
  public static List<Projection> project(Entries entries) {
    Projector projector = new Projector(entries);
    List<Region> regions = projector.decomposition.regions();
    List<Bdd> exits = entries.exits();
    Bdd uncovered = entries.uncoveredStart();
    int answerable = uncovered.isFalse() ? -1 : projector.likeliestFirstMode();
    return IntStream.range(0, regions.size())
        .mapToObj(
            i ->
                projector.project(
                    regions.get(i),
                    exits.get(i),
                    i == answerable ? uncovered : uncovered.owner().constant(false)))
        .toList();
  }

  private int likeliestFirstMode() {
    Bdd preset = decomposition.game().terms().keeping(Duty.PRESET).and(arena.machine().start());
    List<Region> regions = decomposition.regions();
    return IntStream.range(0, regions.size())
        .filter(i -> preset.intersects(arena.bdds().of(regions.get(i).predicate())))
        .findFirst()
        .orElse(0);
  }

  private Projection project(Region region, Bdd exit, Bdd uncoveredStart) {
    decomposition.cancellation().check();
    Mode mode = region.mode();
    ModeView view = new ModeView(arena, region, invariants, ambientInvariants);
    Draft draft = new Draft(decomposition.reduction(), mode, takenNames);
    Atom done = draft.newOutput("done");
    Map<Atom, Boolean> constant = region.states().forced();
    FirstStep first = new FirstStep(draft, tenses, arena.monitor().started());
    LaterSteps later = new LaterSteps(arena.monitor(), view, draft, tenses, done, constant);

    List<Formula> everyStep = new ArrayList<>(List.of(view.membership()));
    first.add(Formulas.not(done), "The mode answers the step at which it is entered");
    draft.add(
        Section.ASSERT,
        Formulas.implies(Formulas.not(done), view.membership()),
        "Line " + mode.span().line() + ": WHEN of the mode");
    for (Check check : checks.given(view.fixedOutputs())) {
      Formula condition = view.of(check);
      if (condition.isTrue()) {
        continue;
      }
      if (tenses.isPresent(condition)) {
        everyStep.add(condition);
        draft.add(Section.ASSERT, Formulas.implies(Formulas.not(done), condition), origin(check));
      } else {
        first.owe(condition, check);
        Formula rule = later.unlessDone(later.ahead(condition));
        draft.add(Section.ASSERT, rule, rule.isTrue() ? "" : origin(check));
      }
    }
    Bdd known = arena.bdds().cube(constant);
    Formula leaving =
        later.aheadBriefly(
            Cover.formula(exit.given(known), region.states().and(ambience.steps()).given(known)));
    draft.add(
        Section.ASSERT,
        Formulas.implies(Formulas.and(Formulas.not(done), Formulas.next(done)), leaving),
        done.name()
            + " hands a step over, when another mode can be entered or an assumption fails");
    draft.add(
        Section.ASSERT,
        Formulas.implies(done, Formulas.next(done)),
        "After that, the outputs no longer count");
    later.defineHelpers(first);
    first.finish();
    draft.add(
        Section.PRESET,
        uncoveredStart.not().toFormula(),
        "The specification cannot start with other first inputs: no mode can answer them");
    ambience
        .bearingOn(draft.atoms())
        .forEach(
            assumption ->
                draft.add(
                    Section.REQUIRE,
                    Substitution.fixing(view.fixedOutputs()).apply(assumption.body()),
                    "Line " + assumption.source().line()));

    everyStep.addAll(first.rules());
    List<Atom> order = order(draft, first, later);
    Formula entry =
        entries.isInferred()
            ? winningEntry(draft.specification(), first.carried().keySet(), order)
            : answerableEntry(everyStep, first.carried().keySet(), order);
    // A mode that cannot be entered should show as unrealizable, not as vacuously fine.
    if (!entry.isFalse() && uncoveredStart.isFalse()) {
      draft.add(
          Section.INITIALLY,
          entry,
          "The entry condition. The inputs that the original lacks tell what is pending");
    }
    List<Atom> raised = List.copyOf(Maps.filterValues(view.fixedOutputs(), on -> on).keySet());
    return new Projection(
        mode,
        draft.specification(),
        draft.comments(),
        new Projection.Wiring(first.carried(), raised, first.entry(entry), order));
  }

  /**
   * The arena's order, with each extra signal in the place of the first register that it stands
   * for.
   */
  private List<Atom> order(Draft draft, FirstStep first, LaterSteps later) {
    Map<Atom, Integer> extra = new HashMap<>();
    first
        .carried()
        .forEach(
            (input, past) ->
                extra.put(
                    input,
                    Parts.atoms(past).stream()
                        .mapToInt(arena.bdds()::position)
                        .min()
                        .orElseThrow()));
    later
        .helpers()
        .forEach(helper -> extra.put(helper.output(), arena.bdds().position(helper.register())));
    return draft.atoms().stream()
        .sorted(
            Comparator.comparing(
                atom ->
                    arena.bdds().has(atom)
                        ? arena.bdds().position(atom)
                        : extra.getOrDefault(atom, -1)))
        .toList();
  }

  /** The carried values and inputs for which some outputs meet the first step's rules. */
  private Formula answerableEntry(List<Formula> rules, Set<Atom> carried, List<Atom> order) {
    Bdds bdds = new Bdds(order, decomposition.cancellation());
    Set<Atom> outputs = new HashSet<>(bdds.order());
    outputs.removeAll(carried);
    arena.monitor().inputs().forEach(outputs::remove);
    return entryFormula(
        carried, bdds.of(Formulas.and(rules)).exists(bdds.variables(outputs)), bdds.constant(true));
  }

  /** The carried values and inputs from which the projection is won. */
  private Formula winningEntry(Specification projection, Set<Atom> carried, List<Atom> order) {
    Game game = Game.following(projection, order, decomposition.cancellation());
    Bdd start = game.arena().machine().start();
    return entryFormula(
        carried,
        game.winningSteps(false).given(start).exists(game.arena().outputs()),
        game.breach().fault().given(start).not());
  }

  /** It is often shorter in two parts: what may be pending at all, and for which inputs. */
  private static Formula entryFormula(Set<Atom> carried, Bdd entry, Bdd care) {
    Formula atOnce = Cover.formula(entry, care);
    if (atOnce.length() < SHORT) {
      return atOnce;
    }
    Bdds bdds = entry.owner();
    Bdd possible =
        entry.andExists(
            care,
            bdds.variables(bdds.order().stream().filter(atom -> !carried.contains(atom)).toList()));
    Formula inParts =
        Formulas.and(
            Cover.formula(possible, bdds.constant(true)), Cover.formula(entry, care.and(possible)));
    return inParts.length() < atOnce.length() ? inParts : atOnce;
  }

  private static String origin(Check check) {
    String lines =
        English.capitalised(English.lines(check.rules().stream().map(Rule::source).toList()));
    return check.duty().isAssumption()
        ? lines + ": an assumption, which the mode must not break"
        : lines;
  }
}
