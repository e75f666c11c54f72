package org.modewright.tlsf.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.text.SourceText;

/** Shows what edits do, as the lines before and after them. */
public final class Preview {
  /**
   * Neighbouring lines that change.
   *
   * @param line the number of the first, or of the one before which lines are added
   */
  public record Hunk(int line, List<String> removed, List<String> added) {
    public Hunk {
      removed = List.copyOf(removed);
      added = List.copyOf(added);
    }
  }

  private Preview() {}

  public static List<Hunk> of(SourceText source, List<Edit> edits) {
    List<Hunk> hunks = new ArrayList<>();
    List<Edit> group = new ArrayList<>();
    for (Edit edit : Edits.sorted(edits)) {
      if (!group.isEmpty() && source.line(edit.offset()) > source.line(end(group))) {
        hunks.add(hunk(source, group));
        group.clear();
      }
      group.add(edit);
    }
    if (!group.isEmpty()) {
      hunks.add(hunk(source, group));
    }
    return hunks;
  }

  /** A line for each that goes, after "-" and its number, and for each that comes, after "+". */
  public static String text(SourceText source, List<Edit> edits) {
    List<Hunk> hunks = of(source, edits);
    int width =
        hunks.stream()
            .mapToInt(hunk -> Integer.toString(hunk.line() + hunk.removed().size()).length())
            .max()
            .orElse(1);
    StringBuilder text = new StringBuilder();
    for (Hunk hunk : hunks) {
      int line = hunk.line();
      for (String removed : hunk.removed()) {
        text.append(("%" + width + "d - %s\n").formatted(line++, removed));
      }
      hunk.added()
          .forEach(
              added -> text.append(" ".repeat(width)).append(" + ").append(added).append('\n'));
    }
    return text.toString();
  }

  /** The same for a hover, in which the user's text stays text. */
  public static String html(SourceText source, List<Edit> edits) {
    return "<pre>"
        + text(source, edits).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        + "</pre>";
  }

  private static int end(List<Edit> group) {
    Edit last = group.get(group.size() - 1);
    return last.offset() + last.length();
  }

  private static Hunk hunk(SourceText source, List<Edit> group) {
    String text = source.text();
    SourceSpan first = source.span(group.get(0).offset(), 0);
    int start = first.offset() - first.column() + 1;
    int end = end(group);
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    String old = text.substring(start, end);
    List<Edit> local =
        group.stream()
            .map(edit -> new Edit(edit.offset() - start, edit.length(), edit.text()))
            .toList();
    Deque<String> removed = new ArrayDeque<>(old.lines().toList());
    Deque<String> added = new ArrayDeque<>(Edits.applied(old, local).lines().toList());
    int line = first.line();
    for (; !removed.isEmpty() && removed.peekFirst().equals(added.peekFirst()); line++) {
      removed.removeFirst();
      added.removeFirst();
    }
    while (!removed.isEmpty() && removed.peekLast().equals(added.peekLast())) {
      removed.removeLast();
      added.removeLast();
    }
    int indent =
        Stream.concat(removed.stream(), added.stream())
            .filter(each -> !each.isBlank())
            .mapToInt(each -> each.length() - each.stripLeading().length())
            .min()
            .orElse(0);
    UnaryOperator<String> dedent = each -> each.substring(Math.min(indent, each.length()));
    return new Hunk(
        line, removed.stream().map(dedent).toList(), added.stream().map(dedent).toList());
  }
}
