package org.modewright.tlsf.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewright.tlsf.syntax.Expression;
import org.modewright.tlsf.syntax.RequirementSection;

/**
 * Lets requirements that differ only in their names and numbers share one syntax tree. A generated
 * file has a few such shapes, each by the ten thousand, and parsing each copy would take most of
 * its time.
 */
final class Shapes {

  /** The types of the tokens from one index up to another. */
  private final class Shape {
    private final int from;
    private final int to;

    Shape(int from, int to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Shape shape
          && Arrays.equals(types, from, to, types, shape.from, shape.to);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int i = from; i < to; i++) {
        hash = 131 * hash + types[i];
      }
      return hash;
    }
  }

  private final int[] types;
  private final int semicolon;
  private final int label;
  private final boolean sharing;
  private final Map<Shape, Occurrence> firsts = new HashMap<>();
  private final Map<RequirementSection, List<Occurrence>> sections = new HashMap<>();

  /** Takes the parser's number for each token, and those for a semicolon and a label. */
  Shapes(int[] types, int semicolon, int label, boolean sharing) {
    this.sharing = sharing;
    this.types = types;
    this.semicolon = semicolon;
    this.label = label;
  }

  /**
   * Notes a requirement that was parsed, and those after it whose shape is known.
   *
   * @return the index of the first token after them all
   */
  int add(RequirementSection section, Expression parsed) {
    List<Occurrence> occurrences = sections.computeIfAbsent(section, unused -> new ArrayList<>());
    Extent extent = ExtentAdapter.extentOf(parsed);
    Occurrence original = new Occurrence(parsed, extent, 0);
    occurrences.add(original);
    int end = extent.last() + 1;
    firsts.put(new Shape(extent.first(), end), original);
    while (sharing && end < types.length && types[end] == semicolon) {
      int start = end + 1 < types.length && types[end + 1] == label ? end + 2 : end + 1;
      int next = start;
      while (next < types.length && types[next] != semicolon) {
        next++;
      }
      Occurrence first = firsts.get(new Shape(start, next));
      if (first == null) {
        break;
      }
      occurrences.add(
          new Occurrence(
              first.shape(), new Extent(start, next - 1), start - first.extent().first()));
      end = next;
    }
    return end;
  }

  List<Occurrence> in(RequirementSection section) {
    return sections.getOrDefault(section, List.of());
  }
}
