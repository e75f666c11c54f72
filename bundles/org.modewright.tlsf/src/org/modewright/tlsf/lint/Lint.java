package org.modewright.tlsf.lint;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.tlsf.rewrite.Sections;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.SourceText;

/**
 * Warns where a file says less than its author is likely to mean, so that the verdict "realizable"
 * would mislead. Each warning has a quick fix.
 */
public final class Lint {
  private Lint() {}

  /**
   * The warnings, from any thread.
   *
   * @param specification read from the source, with modes that have no errors
   */
  public static List<Problem> check(
      SourceText source, Specification specification, Cancellation cancellation) {
    return DeepStack.call(
        () -> {
          // A sound file is not cut into tokens again.
          Supplier<Sections> sections = Suppliers.memoize(() -> new Sections(source));
          Findings findings = new Findings();
          new PlacementWarnings(specification, sections, findings).report(cancellation);
          // Misplaced rules leave everything open, which would only repeat the warning.
          if (findings.count() == 0 && !specification.info().finite()) {
            new FreedomWarnings(specification, sections, findings).report(cancellation);
          }
          return findings.toList();
        });
  }
}
