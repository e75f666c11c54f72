package org.modewright.importer.source;

import java.util.List;
import java.util.Optional;

/**
 * The rows of a table that are not empty.
 *
 * @param name empty for a CSV file
 * @param separator of a CSV file, where a sentence without quotes may have been cut at it
 */
record Sheet(String name, List<Row> rows, Optional<String> separator) {
  /** Trimmed cells; the number counts from 1. */
  record Row(int number, List<String> cells) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
  }

  /** The most columns that are read. */
  static final int WIDEST = 1_000;

  static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
