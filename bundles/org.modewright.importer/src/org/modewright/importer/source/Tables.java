package org.modewright.importer.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.importer.model.Component;
import org.modewright.importer.model.Entry;
import org.modewright.importer.source.Sheet.Row;
import org.modewright.tlsf.text.Findings;

/** Turns the sheets of a file into one component. Every other cell becomes a note. */
final class Tables {
  private static final Pattern ASSUMPTION = Pattern.compile("(?i)assum(e|ed|ptions?)");

  private final List<String> title = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  /** Headings between rows, which wait for the next requirement. */
  private final List<String> headings = new ArrayList<>();

  private Tables() {}

  static Source read(Path file, List<Sheet> sheets, Cancellation cancellation)
      throws ImportException {
    Tables tables = new Tables();
    List<Problem> notes = new ArrayList<>();
    for (Sheet sheet : sheets) {
      Optional<Columns> columns = Columns.of(sheet);
      if (columns.isPresent()) {
        tables.add(sheet, columns.get(), sheets.size() > 1, cancellation);
      } else if (!sheet.rows().isEmpty()) {
        notes.add(
            Sources.note(
                "Sheet "
                    + Findings.quote(sheet.name())
                    + " has no sentences, and is not imported."));
      }
    }
    if (tables.entries.isEmpty()) {
      throw new ImportException(
          "The table has no requirements. It needs a column of identifiers, and one of sentences"
              + " such as 'the pump shall always satisfy !dry'.");
    }
    tables.title.addAll(tables.headings);
    Component component =
        new Component("", Sources.stem(file), file, tables.title, tables.entries, List.of());
    return new Source(file, List.of(component), notes);
  }

  private void add(Sheet sheet, Columns columns, boolean several, Cancellation cancellation) {
    List<Row> rows = sheet.rows();
    for (Row row : rows.subList(0, columns.first())) {
      if (!columns.header().equals(Optional.of(row))) {
        title.add(String.join("; ", row.filled()));
      }
    }
    List<String> header = columns.header().map(Row::cells).orElse(List.of());
    int width =
        columns
            .header()
            .map(Stream::of)
            .orElseGet(() -> rows.stream().skip(columns.first()))
            .mapToInt(row -> row.cells().size())
            .filter(size -> size > Math.max(columns.id(), columns.sentence()))
            .min()
            .orElse(0);
    for (Row written : rows.subList(columns.first(), rows.size())) {
      cancellation.check();
      if (!written.cells().equals(header)) {
        Row row =
            sheet.separator().map(cut -> rejoined(written, columns, width, cut)).orElse(written);
        String place = "row " + row.number() + (several ? " of " + sheet.name() : "");
        add(row, columns, place);
      }
    }
  }

  private void add(Row row, Columns columns, String place) {
    String id = row.cell(columns.id());
    // A sentence in the wrong column is still a requirement.
    int column =
        row.cell(columns.sentence()).isEmpty() && row.filled().size() == 1
            ? row.cells().indexOf(row.filled().get(0))
            : columns.sentence();
    if (column != columns.sentence() && !Columns.hasShall(row.cell(column))) {
      if (!Columns.looksLikeId(id)) {
        headings.add(row.cell(column));
        return;
      }
      column = columns.sentence();
    }
    id = column == columns.id() ? "" : id;
    List<String> notes = new ArrayList<>(headings);
    headings.clear();
    boolean assumption = Entry.marksAssumption(id);
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cell(i);
      if (i != column && i != columns.id() && !cell.isEmpty()) {
        String heading = columns.header().isPresent() ? columns.header().get().cell(i) : "";
        notes.add(heading.isEmpty() ? cell : heading + ": " + cell);
        assumption |= ASSUMPTION.matcher(cell).matches();
      }
    }
    entries.add(new Entry(id, place, row.cell(column), assumption, notes));
  }

  /**
   * A row with more cells than the table has columns was typed without quotes. The longest run of
   * its cells that is a sentence is taken as one, since a piece of a sentence can be one too.
   */
  private static Row rejoined(Row row, Columns columns, int width, String separator) {
    List<String> cells = row.cells();
    int start = columns.sentence();
    int rest = cells.size() - start - 1;
    int surplus = Columns.isSentence(row.cell(start)) ? Math.min(rest, cells.size() - width) : rest;
    String glue = separator.equals(",") ? ", " : " " + separator + " ";
    for (int extra = Math.min(surplus, Columns.MOST_PIECES); extra > 0; extra--) {
      String joined = String.join(glue, cells.subList(start, start + extra + 1));
      if (Columns.isSentence(joined)) {
        List<String> whole = new ArrayList<>(cells.subList(0, start));
        whole.add(joined);
        whole.addAll(cells.subList(start + extra + 1, cells.size()));
        return new Row(row.number(), whole);
      }
    }
    return row;
  }
}
