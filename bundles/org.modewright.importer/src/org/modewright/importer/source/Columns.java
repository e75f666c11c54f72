package org.modewright.importer.source;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modewright.importer.model.Entry;
import org.modewright.importer.source.Sheet.Row;

/**
 * Where a sheet has its header, identifiers and sentences. The cells decide, and headings help, so
 * a table in another language or without a header is read too.
 *
 * @param first the index of the first row below the title and the header
 * @param id -1 if there is no such column
 */
record Columns(Optional<Row> header, int first, int id, int sentence) {
  private static final Pattern SHALL = Pattern.compile("(?i)\\bshall\\b");
  private static final Pattern ID = Pattern.compile("(req|requirement)?(id|identifier)");
  private static final Pattern WEAK_ID =
      Pattern.compile("(req|requirement)?(name|key|no|nr|number|ref|reference|tag|label|#)");
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(req|requirement|fret|fretish|full)?"
              + "(sentences?|text|requirements?|statement|description|fretish)");

  /** A sentence without quotes is put together from at most so many cells. */
  static final int MOST_PIECES = 20;

  /** So many rows decide. */
  private static final int SAMPLE = 500;

  static boolean hasShall(String cell) {
    return SHALL.matcher(cell).find();
  }

  static boolean isSentence(String cell) {
    return hasShall(cell) && Entry.parse(cell).sentence().isPresent();
  }

  /** Whether it is one short word with a digit, as {@code PUMP-01} is. */
  static boolean looksLikeId(String cell) {
    return cell.length() <= 60 && cell.matches("\\S*") && cell.chars().anyMatch(Character::isDigit);
  }

  private static boolean heads(Pattern heading, String cell) {
    return cell.length() <= 60
        && heading.matcher(cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}#]", "")).matches();
  }

  /** Whether the row has the usual headings for identifier and sentence. */
  static boolean isHeader(Row row) {
    return row.cells().stream().anyMatch(cell -> heads(ID, cell) || heads(WEAK_ID, cell))
        && row.cells().stream().anyMatch(cell -> heads(SENTENCE, cell));
  }

  /** Nothing if no column has sentences or is headed so. */
  static Optional<Columns> of(Sheet sheet) {
    List<Row> rows = sheet.rows().subList(0, Math.min(sheet.rows().size(), SAMPLE));
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int anchor =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).cells().stream().anyMatch(Columns::isSentence))
            .findFirst()
            .orElse(rows.size());
    Optional<Row> named = rows.subList(0, anchor).stream().filter(Columns::isHeader).findFirst();
    List<Row> below = rows.subList(named.map(row -> rows.indexOf(row) + 1).orElse(0), rows.size());
    int sentence = best(width, column -> sentenceScore(named, below, column));
    if (sentence < 0) {
      return Optional.empty();
    }
    int id = best(width, column -> column == sentence ? 0 : idScore(named, below, column));
    Optional<Row> header = named.or(() -> unnamedHeader(rows.subList(0, anchor), id, sentence));
    int first = header.map(row -> rows.indexOf(row) + 1).orElse(0);
    while (header.isEmpty()
        && first < anchor
        && rows.get(first).filled().size() == 1
        && !(id < 0 && hasShall(rows.get(first).cell(sentence)))) {
      first++;
    }
    return Optional.of(new Columns(header, first, id, sentence));
  }

  private static int best(int width, IntToLongFunction score) {
    long[] scores = IntStream.range(0, width).mapToLong(score).toArray();
    return IntStream.range(0, width)
        .filter(column -> scores[column] > 0)
        .boxed()
        .max(Comparator.comparingLong(column -> scores[column]))
        .orElse(-1);
  }

  /** Sentences count before prose with "shall", which may stand in a column beside them. */
  private static long sentenceScore(Optional<Row> header, List<Row> rows, int column) {
    boolean headed = header.filter(row -> heads(SENTENCE, row.cell(column))).isPresent();
    long sentences = rows.stream().filter(row -> startsSentence(row, column)).count();
    long prose = rows.stream().filter(row -> hasShall(row.cell(column))).count();
    return (sentences * SAMPLE + prose) * 2 + (headed ? 1 : 0);
  }

  /** In a file without quotes, {@code when a, the pump shall ...} is cut into several cells. */
  private static boolean startsSentence(Row row, int column) {
    for (int end = column + 1; end <= Math.min(row.cells().size(), column + MOST_PIECES); end++) {
      if (hasShall(row.cell(end - 1))) {
        boolean continues =
            column > 0
                && !row.cell(column - 1).isEmpty()
                && isSentence(String.join(", ", row.cells().subList(column - 1, end)));
        return !continues
            && !row.cell(column).isEmpty()
            && isSentence(String.join(", ", row.cells().subList(column, end)));
      }
    }
    return false;
  }

  private static long idScore(Optional<Row> header, List<Row> rows, int column) {
    String heading = header.map(row -> row.cell(column)).orElse("");
    List<String> distinct =
        rows.stream()
            .filter(row -> row.filled().size() > 1)
            .map(row -> row.cell(column))
            .filter(cell -> !cell.isEmpty() && cell.length() <= 60 && !hasShall(cell))
            .distinct()
            .toList();
    // A name with letters and digits is likelier than a running number.
    long likeness =
        distinct.stream()
            .mapToLong(cell -> !looksLikeId(cell) ? 1 : cell.matches("[0-9]+") ? 2 : 3)
            .sum();
    return likeness + (heads(ID, heading) ? 2 : heads(WEAK_ID, heading) ? 1 : 0) * 4L * SAMPLE;
  }

  /** The last row above the first sentence that looks like neither a title nor a requirement. */
  private static Optional<Row> unnamedHeader(List<Row> above, int id, int sentence) {
    return above.stream()
        .filter(row -> !row.cell(sentence).isEmpty() && !hasShall(row.cell(sentence)))
        .filter(row -> row.cell(sentence).split("\\s+", 0).length <= 3)
        .filter(
            row ->
                id < 0
                    ? heads(SENTENCE, row.cell(sentence))
                    : !row.cell(id).isEmpty() && !looksLikeId(row.cell(id)))
        .reduce((earlier, later) -> later);
  }
}
