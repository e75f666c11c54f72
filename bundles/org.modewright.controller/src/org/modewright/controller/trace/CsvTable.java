package org.modewright.controller.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.modewright.core.spec.Decoding;

/** The cells of a file as a spreadsheet saves it, without empty rows and any title above. */
record CsvTable(Row header, List<Row> body, String separator) {
  /** A row's trimmed cells, and the line on which it starts. */
  record Row(long line, List<String> cells) {}

  /** The header is looked for in so many rows: more than a title and notes above a table take. */
  private static final int TOP = 20;

  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\n\\r])\"?[,;\\t]*(?=\\R)");

  /** Reads with the separator, and from the row, that give the most of the wanted headings. */
  static CsvTable read(byte[] bytes, Predicate<String> wanted) throws TraceException {
    String text = decode(bytes);
    Matcher declared = SEPARATOR_LINE.matcher(text);
    boolean says = declared.lookingAt();
    String separator = says ? declared.group(1) : separator(text, wanted);
    List<Row> rows = rows(says ? text.substring(declared.end()) : text, separator);
    if (rows.isEmpty()) {
      throw new TraceException(1, 1, "The trace is empty. It needs a row that names the inputs.");
    }
    Row header =
        rows.stream()
            .limit(TOP)
            .max(Comparator.comparingLong(row -> row.cells().stream().filter(wanted).count()))
            .orElseThrow();
    return new CsvTable(header, rows.subList(rows.indexOf(header) + 1, rows.size()), separator);
  }

  /** The mark that its cells show, or else the one that goes with its separator. */
  char decimalMark() {
    return body.stream()
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> Values.decimalMark(cell).stream())
        .findFirst()
        .orElse(separator.equals(";") ? ',' : '.');
  }

  private static String decode(byte[] bytes) throws TraceException {
    String text = Decoding.text(bytes);
    if (text.contains("\0")) {
      throw new TraceException(1, 1, "The trace is not a text file. Save the table as CSV.");
    }
    return text;
  }

  private static String separator(String text, Predicate<String> wanted) {
    List<String> top = text.replace("\"", "").lines().limit(TOP).toList();
    return Stream.of(",", ";", "\t")
        .max(
            Comparator.comparingLong(
                each ->
                    top.stream()
                        .flatMap(line -> Stream.of(line.split(each)))
                        .map(Values::trim)
                        .filter(wanted)
                        .count()))
        .orElseThrow();
  }

  private static List<Row> rows(String table, String separator) throws TraceException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    List<Row> rows = new ArrayList<>();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(table, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(Values::trim).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(line, cells));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new TraceException(
          line, 1, "A quoted cell is never closed, or text follows its closing quote.");
    }
    return rows;
  }
}
