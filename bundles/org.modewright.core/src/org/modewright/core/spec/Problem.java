package org.modewright.core.spec;

import java.util.List;

/**
 * Something to tell the user about a place in the specification.
 *
 * @param code a stable name for the kind of problem, such as {@code modes-overlap}
 */
public record Problem(
    Severity severity, String code, String message, SourceSpan span, List<Fix> fixes) {
  /** Only an error stops the work. */
  public enum Severity {
    ERROR,
    WARNING,
    INFO
  }

  /** A quick fix: edits of the source text that do not overlap. */
  public record Fix(String label, List<Edit> edits) {
    public Fix {
      edits = List.copyOf(edits);
    }

    public Fix(String label, Edit... edits) {
      this(label, List.of(edits));
    }
  }

  /** Replaces {@code length} characters at {@code offset}. */
  public record Edit(int offset, int length, String text) {
    /** The edit for a text whose lines end in this way. */
    public Edit withLineEnd(String lineEnd) {
      return new Edit(offset, length, text.replaceAll("\\R", lineEnd));
    }
  }

  public Problem {
    fixes = List.copyOf(fixes);
  }

  public static Problem error(String code, String message, SourceSpan span, Fix... fixes) {
    return new Problem(Severity.ERROR, code, message, span, List.of(fixes));
  }

  public static Problem warning(String code, String message, SourceSpan span, Fix... fixes) {
    return new Problem(Severity.WARNING, code, message, span, List.of(fixes));
  }

  public static Problem info(String code, String message, SourceSpan span) {
    return new Problem(Severity.INFO, code, message, span, List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
