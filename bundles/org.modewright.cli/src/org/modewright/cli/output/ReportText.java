package org.modewright.cli.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.Run;
import org.modewright.core.diagnosis.RunTable;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;
import org.modewright.tlsf.text.SourceText;

/** Writes what follows the verdict of a synthesis: a line for each mode, and then why. */
public final class ReportText {
  private static final String INDENT = "  ";
  private static final int LONGEST_REQUIREMENT = 400;

  /** A run with more signals than this gets a row for each, and a column for each step. */
  private static final int MOST_COLUMNS = 12;

  private ReportText() {}

  public static void write(
      Report report, Specification specification, SourceText source, FileResult result) {
    List<List<String>> modes = new ArrayList<>();
    Map<String, String> firstWith = new HashMap<>();
    for (ModeReport mode : report.modes()) {
      String first = firstWith.putIfAbsent(mode.explanation(), mode.mode().name());
      String explanation = first == null ? mode.explanation() : "As for " + first + ".";
      String entry = mode.entry().map(condition -> " Inferred entry: " + condition).orElse("");
      modes.add(List.of(mode.mode().name(), mode.verdict().name(), explanation + entry));
    }
    StringBuilder text = result.text().append(Table.of(INDENT, modes));
    if (!report.explanation().isEmpty()) {
      text.append(report.explanation()).append('\n');
    }
    for (Conflict conflict : report.conflicts()) {
      SourceSpan span = conflict.spans().stream().findFirst().orElse(specification.info().span());
      text.append('\n')
          .append(
              result.line(
                  new Problem(
                      report.conflictSeverity(),
                      "conflict",
                      conflict.sentence(),
                      span,
                      List.of())));
      List<List<String>> requirements = new ArrayList<>();
      for (Requirement requirement : conflict.requirements()) {
        requirements.add(List.of(English.line(requirement) + ":", quoted(requirement, source)));
      }
      text.append(Table.of(INDENT, requirements));
      if (!conflict.run().fromStart()) {
        text.append(INDENT).append(Run.LATE_START).append('\n');
      }
      if (!conflict.run().steps().isEmpty()) {
        text.append(
            Table.of(INDENT, steps(RunTable.of(specification, conflict.run()).condensed())));
      }
      conflict.run().loopNote().ifPresent(note -> text.append(INDENT).append(note).append('\n'));
    }
  }

  private static String quoted(Requirement requirement, SourceText source) {
    String written = source.text(requirement.span()).replaceAll("[\\h\\v]+", " ");
    if (requirement.implicit()) {
      return written + " has one of the values of its enum";
    }
    return written.length() <= LONGEST_REQUIREMENT
        ? written
        : written.substring(0, LONGEST_REQUIREMENT) + " ...";
  }

  private static List<List<String>> steps(RunTable table) {
    List<List<String>> rows = new ArrayList<>(List.of(table.header()));
    rows.addAll(table.rows());
    int columns = table.header().size();
    if (columns <= MOST_COLUMNS || rows.size() > columns) {
      return rows;
    }
    return IntStream.range(0, columns)
        .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
        .toList();
  }
}
