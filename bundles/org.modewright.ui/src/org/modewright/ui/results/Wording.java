package org.modewright.ui.results;

import java.util.List;
import java.util.Locale;
import org.modewright.core.phrase.English;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;

/** The words for a result, shared by its markers and the Synthesis view. */
public final class Wording {
  private Wording() {}

  /** Such as "Realizable by modes, verified". */
  public static String headline(Report report) {
    return switch (report.verdict()) {
      case REALIZABLE ->
          (report.method() == Report.Method.MODES ? "Realizable by modes" : "Realizable as a whole")
              + (report.verified() ? ", verified" : ", not verified");
      case UNREALIZABLE -> report.verified() ? "Unrealizable" : "Unrealizable, not verified";
      case UNKNOWN -> "Unknown";
      case ERROR -> "Has errors";
    };
  }

  public static String status(ModeReport mode) {
    return mode.verdict().name().toLowerCase(Locale.ROOT);
  }

  /** Whole sentences, with the inferred entry if there is one. */
  public static String explanation(ModeReport mode) {
    return mode.explanation()
        + mode.entry().map(entry -> " Inferred entry: " + entry + ".").orElse("");
  }

  /** Such as "line 3" or "lines 3, 5 and 8". */
  public static String lines(List<Integer> lines) {
    return English.lineNumbers(lines);
  }
}
