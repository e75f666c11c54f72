package org.modewright.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modewright.cli.bench.Outcome.Solved;

/** The results as Markdown tables. */
public final class Tables {
  private record Column(String heading, Function<Row, String> cell) {
    boolean has(Row row) {
      return !cell.apply(row).isEmpty();
    }
  }

  private static final Column NAMES = new Column("row", Row::name);

  private final Results results;
  private final Plan plan;
  private final StringBuilder text = new StringBuilder();

  private Tables(Results results) {
    this.results = results;
    this.plan = results.plan;
  }

  public static String of(Results results) {
    Tables tables = new Tables(results);
    tables.conditions();
    tables.times();
    tables.notes();
    tables.phases(results.plan.setups().get(0));
    tables.sizes();
    return tables.text.toString();
  }

  private void conditions() {
    text.append(
        """
        Measured on %s.
        Each time is %s, limited to %s s.
        `java -version` takes %s s. The floor, `synth` on a trivial file, takes %s s, or %s times that.
        """
            .formatted(
                results.machine,
                plan.repeat() == 1 ? "that of one run" : "the median of " + plan.repeat() + " runs",
                Numbers.exact(plan.limit()),
                Numbers.fixed(results.javaSeconds, 3),
                Numbers.seconds(results.floorSeconds),
                Numbers.fixed(results.floorSeconds / results.javaSeconds, 1)));
  }

  private void times() {
    table(
        "Time",
        "Seconds for the whole process, and in brackets the multiple of the floor. \"not run\""
            + " means that the\n"
            + "same solver and method timed out on a row of the family that is no larger.",
        plan.setups().stream()
            .map(setup -> new Column(setup.title(), row -> time(results.outcome(row, setup)))));
  }

  private String time(Outcome outcome) {
    String figure =
        outcome instanceof Solved solved
            ? "%s (%s)"
                .formatted(
                    Numbers.seconds(solved.seconds()),
                    Numbers.fixed(solved.seconds() / results.floorSeconds, 1))
            : outcome.status();
    return footnote(outcome).isPresent() ? "* " + figure : figure;
  }

  private static Optional<String> footnote(Outcome outcome) {
    return outcome instanceof Outcome.Skipped ? Optional.empty() : outcome.note();
  }

  private void notes() {
    List<String> notes = new ArrayList<>();
    for (Row row : plan.rows()) {
      for (Setup setup : plan.setups()) {
        footnote(results.outcome(row, setup))
            .map(note -> note.replaceAll("\\s+", " "))
            .ifPresent(
                note -> notes.add("- %s, %s: %s".formatted(row.name(), setup.title(), note)));
      }
    }
    if (!notes.isEmpty()) {
      text.append("\nThe runs marked * did not go as asked:\n\n");
      notes.forEach(note -> text.append(note).append('\n'));
    }
  }

  private void phases(Setup setup) {
    Stream<Column> phases =
        Solved.PHASES.stream()
            .map(
                phase ->
                    column(
                        phase,
                        setup,
                        run ->
                            Optional.ofNullable(run.phases().get(phase))
                                .map(Numbers::seconds)
                                .orElse("")));
    table(
        "Phases",
        "Seconds, for " + setup.title() + ". \"other\" is mostly the start-up.",
        Stream.concat(
            phases, Stream.of(column("other", setup, run -> Numbers.seconds(run.otherSeconds())))));
  }

  private void sizes() {
    Setup first = plan.setups().get(0);
    table(
        "Size of the projections",
        "The length counts operators and signals. The projections are given as a share of it.",
        Stream.of(
            column("modes", first, run -> Integer.toString(run.modes())),
            column("length", first, run -> Long.toString(run.length())),
            column("largest projection", first, run -> share(run.projections().getMax(), run)),
            column("all projections", first, run -> share(run.projections().getSum(), run))));
    table(
        "Peak memory",
        "Resident megabytes, external solvers included.",
        plan.setups().stream().map(setup -> column(setup.title(), setup, Tables::megabytes)));
    table(
        "Size of the controller",
        "Gates plus latches.",
        plan.setups().stream()
            .map(
                setup ->
                    column(setup.title(), setup, run -> Integer.toString(run.controllerSize()))));
  }

  private static String share(long length, Solved run) {
    return run.projectionLengths().isEmpty()
        ? ""
        : Numbers.fixed(100.0 * length / run.length(), 1) + "%";
  }

  private static String megabytes(Solved run) {
    return run.peakBytes().isPresent() ? Numbers.fixed(run.peakBytes().getAsLong() / 1e6, 0) : "";
  }

  private Column column(String heading, Setup setup, Function<Solved, String> cell) {
    return new Column(heading, row -> results.solved(row, setup).map(cell).orElse(""));
  }

  /** Leaves out the rows and columns that are empty, and the table if all are. */
  private void table(String title, String caption, Stream<Column> figures) {
    List<Column> filled =
        figures.filter(column -> plan.rows().stream().anyMatch(column::has)).toList();
    if (filled.isEmpty()) {
      return;
    }
    List<Row> rows =
        plan.rows().stream()
            .filter(row -> filled.stream().anyMatch(column -> column.has(row)))
            .toList();
    List<Column> columns = Stream.concat(Stream.of(NAMES), filled.stream()).toList();
    List<List<String>> lines =
        new ArrayList<>(List.of(columns.stream().map(Column::heading).toList()));
    rows.forEach(
        row -> lines.add(columns.stream().map(column -> column.cell().apply(row)).toList()));
    text.append("\n### ")
        .append(title)
        .append("\n\n")
        .append(caption)
        .append("\n\n")
        .append(Markdown.table(lines));
  }
}
