package org.modewright.cli.bench;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Markdown tables that are aligned, so that they read well in a terminal too. */
final class Markdown {
  private Markdown() {}

  /** The first line holds the headings. The first column is aligned left, and the others right. */
  static String table(List<List<String>> lines) {
    List<List<String>> columns = new ArrayList<>();
    for (int column = 0; column < lines.get(0).size(); column++) {
      int index = column;
      List<String> cells =
          new ArrayList<>(lines.stream().map(line -> line.get(index).replace("|", "\\|")).toList());
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      cells.replaceAll(
          cell ->
              index == 0 ? Strings.padEnd(cell, width, ' ') : Strings.padStart(cell, width, ' '));
      cells.add(1, "-".repeat(width - 1) + (index == 0 ? "-" : ":"));
      columns.add(cells);
    }
    return IntStream.rangeClosed(0, lines.size())
        .mapToObj(
            line ->
                columns.stream()
                    .map(cells -> cells.get(line))
                    .collect(Collectors.joining(" | ", "| ", " |\n")))
        .collect(Collectors.joining());
  }
}
