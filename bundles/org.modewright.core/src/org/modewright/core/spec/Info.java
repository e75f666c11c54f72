package org.modewright.core.spec;

import java.util.List;
import java.util.Optional;

/**
 * The INFO section.
 *
 * @param title unescaped, like the description and the tags
 * @param timing the SEMANTICS field, with {@code strict} and {@code finite}
 * @param target the kind of controller that is asked for
 * @param span where markers about the whole specification sit
 * @param step the STEP field
 */
public record Info(
    String title,
    String description,
    Timing timing,
    boolean strict,
    boolean finite,
    Timing target,
    List<String> tags,
    SourceSpan span,
    Optional<StepLength> step) {
  public Info {
    tags = List.copyOf(tags);
  }

  /** Without a STEP. */
  public Info(
      String title,
      String description,
      Timing timing,
      boolean strict,
      boolean finite,
      Timing target,
      List<String> tags,
      SourceSpan span) {
    this(title, description, timing, strict, finite, target, tags, span, Optional.empty());
  }

  /** Standard Mealy semantics. */
  public static Info mealy(String title, String description) {
    return new Info(
        title, description, Timing.MEALY, false, false, Timing.MEALY, List.of(), SourceSpan.START);
  }

  /** The same with this timing as both semantics and target. */
  public Info with(Timing both) {
    return new Info(title, description, both, strict, finite, both, tags, span, step);
  }
}
