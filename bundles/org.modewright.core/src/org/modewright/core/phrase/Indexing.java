package org.modewright.core.phrase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Undoes big operators: the parts of a junction that differ only by a shift of their indices become
 * one, such as "(for some i in 0..3: floor[i] && call[i + 1])".
 */
final class Indexing {

  private static final Pattern NUMBER = Pattern.compile("(\\d{1,9})");

  private Indexing() {}

  /** The operands with one for each run of them, and the others of a shape in rising order. */
  static List<Formula> folded(List<Formula> operands, boolean conjunction) {
    Map<String, TreeMap<Integer, Formula>> shapes = new LinkedHashMap<>();
    String all = operands.toString();
    String variable =
        Stream.of("i", "j", "k", "index")
            .filter(name -> !Pattern.compile("\\b" + name + "\\b").matcher(all).find())
            .findFirst()
            .orElse("#");
    for (Formula operand : operands) {
      String text = operand.toString();
      int least = Atom.INDEX.matcher(text).results().mapToInt(Indexing::index).min().orElse(0);
      String shape =
          Atom.INDEX
              .matcher(text)
              .replaceAll(
                  each ->
                      "["
                          + variable
                          + (index(each) == least ? "" : " + " + (index(each) - least))
                          + "]");
      shapes.computeIfAbsent(shape, unused -> new TreeMap<>()).put(least, operand);
    }
    List<Formula> folded = new ArrayList<>();
    shapes.forEach(
        (shape, members) -> {
          for (SortedMap<Integer, Formula> run : Families.runs(members)) {
            if (run.size() < Families.SHORTEST_RUN) {
              folded.addAll(run.values());
            } else {
              folded.add(
                  Atom.named(
                      "(for %s %s in %s..%s: %s)"
                          .formatted(
                              conjunction ? "all" : "some",
                              variable,
                              run.firstKey(),
                              run.lastKey(),
                              GuardLayout.unwrapped(shape))));
            }
          }
        });
    Map<String, List<Formula>> alike = new LinkedHashMap<>();
    folded.forEach(
        each ->
            alike
                .computeIfAbsent(
                    NUMBER.matcher(each.toString()).replaceAll("#"), unused -> new ArrayList<>())
                .add(each));
    return alike.values().stream()
        .flatMap(same -> same.stream().sorted(Comparator.comparingInt(Indexing::firstNumber)))
        .toList();
  }

  private static int firstNumber(Formula operand) {
    return NUMBER
        .matcher(operand.toString())
        .results()
        .mapToInt(Indexing::index)
        .findFirst()
        .orElse(0);
  }

  private static int index(MatchResult match) {
    return Integer.parseInt(match.group(1));
  }
}
