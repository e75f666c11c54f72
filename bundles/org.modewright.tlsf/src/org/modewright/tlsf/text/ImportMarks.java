package org.modewright.tlsf.text;

import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Problem;

/** The comments by which an import marks its gaps. The reader warns of each while it is there. */
public final class ImportMarks {
  /** Starts a comment {@code // LEFT OUT [ID]: reason}, for a requirement that is missing. */
  public static final String LEFT_OUT = "// LEFT OUT ";

  /** Starts a comment after the declaration of a signal whose role or type is a guess. */
  public static final String GUESS = "// GUESS: ";

  public static final String LEFT_OUT_CODE = "left-out";
  public static final String GUESS_CODE = "guessed";

  private ImportMarks() {}

  /**
   * What a verdict has to add for a file with these problems, such as "2 requirements left out".
   */
  public static Optional<String> omissions(List<Problem> problems) {
    long count = problems.stream().filter(each -> each.code().equals(LEFT_OUT_CODE)).count();
    String more =
        problems.stream().anyMatch(each -> each.code().equals("too-many-problems"))
            ? "at least "
            : "";
    return count == 0
        ? Optional.empty()
        : Optional.of(more + count + (count == 1 ? " requirement" : " requirements") + " left out");
  }
}
