package org.modewright.tlsf.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.lint.Lint;
import org.modewright.tlsf.text.SourceText;

/**
 * What reading a file gave.
 *
 * @param specification present unless one of the problems is an error
 * @param problems in the order of the text
 * @param constants the value of each parameter and each definition without arguments, as text
 */
public record Reading(
    SourceText source,
    Optional<Specification> specification,
    List<Problem> problems,
    Map<String, String> constants) {
  public Reading {
    problems = List.copyOf(problems);
    constants = Map.copyOf(constants);
  }

  /**
   * This with the problems of {@link ModeCheck} and {@link Lint} too, which take solving and so may
   * take long.
   */
  public Reading withModeCheck(Cancellation cancellation) {
    if (specification.isEmpty()) {
      return this;
    }
    List<Problem> all = new ArrayList<>(problems);
    all.addAll(ModeCheck.check(specification.get(), cancellation));
    boolean legal = all.stream().noneMatch(Problem::isError);
    if (legal) {
      all.addAll(Lint.check(source, specification.get(), cancellation));
    }
    all.sort(Comparator.comparingInt(problem -> problem.span().offset()));

    return new Reading(source, legal ? specification : Optional.empty(), all, constants);
  }
}
