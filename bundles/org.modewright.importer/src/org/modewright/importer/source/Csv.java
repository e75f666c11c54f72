package org.modewright.importer.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.modewright.core.task.Cancellation;
import org.modewright.importer.source.Sheet.Row;

/** Reads separated values, and finds out what separates them. */
final class Csv {
  /** No text has it, so each line is one cell. */
  private static final String NONE = "\0";

  private static final List<String> SEPARATORS =
      List.of(NONE, ",", ";", "\t", "|", ":", "~", "^", "#", "\u001F", " ");
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([^\"\\n\\r])\"?[,;\\t]*+(?=\\R)");

  /** The separator is judged on so many characters. */
  private static final int SAMPLE = 50_000;

  /**
   * How well a separator fits, by these in turn.
   *
   * @param headed whether it sets apart the headings of identifier and sentence
   * @param sentences the length of the cells that are sentences, which a cut would shorten
   * @param pairs the rows with something like a sentence and another cell
   */
  private record Fit(String separator, boolean headed, int sentences, int pairs) {}

  private Csv() {}

  static Sheet sheet(String text, Cancellation cancellation) throws ImportException {
    Matcher declared = DECLARED.matcher(text);
    boolean says = declared.lookingAt();
    String table = says ? text.substring(declared.end()) : text;
    String separator = says ? declared.group(1) : separator(text, cancellation);
    return new Sheet("", rows(table, separator, true, cancellation), Optional.of(separator));
  }

  private static String separator(String text, Cancellation cancellation) throws ImportException {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    List<Fit> fits = new ArrayList<>();
    for (String separator : SEPARATORS) {
      boolean headed = false;
      int sentences = 0;
      int pairs = 0;
      for (Row row : rows(sample, separator, false, cancellation)) {
        headed |= sentences == 0 && !separator.equals(" ") && Columns.isHeader(row);
        for (String cell : row.cells()) {
          sentences += Columns.isSentence(cell) ? cell.length() : 0;
          pairs += Columns.hasShall(cell) && cell.contains(" ") && row.filled().size() > 1 ? 1 : 0;
        }
      }
      fits.add(new Fit(separator, headed, sentences, pairs));
    }
    return fits.stream()
        .max(
            Comparator.comparing(Fit::headed)
                .thenComparingInt(Fit::sentences)
                .thenComparingInt(Fit::pairs))
        .orElseThrow()
        .separator();
  }

  private static List<Row> rows(
      String table, String separator, boolean strict, Cancellation cancellation)
      throws ImportException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(!separator.equals(" "))
            .setTrailingData(!strict)
            .setLenientEof(!strict)
            .get();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(table, format)) {
      for (CSVRecord record : parser) {
        cancellation.check();
        Row row = new Row(line, record.stream().map(Sheet::trimmed).toList());
        if (row.cells().size() > Sheet.WIDEST) {
          Row cut = new Row(line, List.copyOf(row.cells().subList(0, Sheet.WIDEST)));
          if (strict && !cut.filled().equals(row.filled())) {
            throw new ImportException(
                "A row may have at most " + Sheet.WIDEST + " cells.", line, 1);
          }
          row = cut;
        }
        if (!row.filled().isEmpty()) {
          rows.add(row);
          Sources.checkCount(strict ? rows.size() : 0);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new ImportException(
          "A quoted cell is never closed, or text follows its closing quote.", line, 1);
    }
    return rows;
  }
}
