package org.modewright.core.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.Translation;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * A specification on a game graph, for questions about its runs. Unlike {@link Levels#translate} it
 * keeps the guarantees on one level, so a run that meets the specification never fails a check.
 */
public record Encoded(GameGraph graph, List<Condition> levels) {
  /** The graph can tell the letters too. Needs a deep stack. */
  public static Encoded of(
      Specification specification, List<Formula> letters, Cancellation cancellation) {
    Specification mealy = specification.retimed(Timing.MEALY);
    Translation translation = new Translation(mealy, cancellation);
    Levels levels = new Levels(mealy);
    List<Levels.Entry> entries =
        mealy.requirements().stream().flatMap(each -> levels.of(each).stream()).toList();
    List<Condition> conditions =
        IntStream.range(0, Levels.COUNT)
            .mapToObj(level -> entries.stream().filter(each -> each.level() == level))
            .map(some -> translation.of(some.map(Levels.Entry::formula).toList()))
            .toList();
    letters.forEach(translation::announce);
    return new Encoded(new GameGraph(translation.finish(), cancellation), conditions);
  }

  public SynthesisGame game(Cancellation cancellation) {
    return new SynthesisGame(graph, levels, cancellation);
  }

  /** The same with one more guarantee: that the letter holds at every step. */
  public Encoded demanding(Formula letter) {
    List<Condition> stricter = new ArrayList<>(levels);
    Condition added = new Condition(List.of(letter), Acceptance.constant(true));
    stricter.set(Levels.GUARANTEES, Condition.all(List.of(levels.get(Levels.GUARANTEES), added)));
    return new Encoded(graph, stricter);
  }
}
