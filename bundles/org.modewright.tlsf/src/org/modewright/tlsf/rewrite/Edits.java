package org.modewright.tlsf.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.modewright.core.spec.Problem.Edit;

/** Puts edits in order, and applies them. */
public final class Edits {
  private Edits() {}

  /** The edits in the order of the text; one that starts where another inserts is joined to it. */
  public static List<Edit> sorted(List<Edit> edits) {
    List<Edit> ordered = new ArrayList<>(edits);
    ordered.sort(Comparator.comparingInt(Edit::offset).thenComparingInt(Edit::length));
    List<Edit> joined = new ArrayList<>();
    for (Edit edit : ordered) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).offset() == edit.offset()) {
        joined.set(
            last, new Edit(edit.offset(), edit.length(), joined.get(last).text() + edit.text()));
      } else {
        joined.add(edit);
      }
    }
    return List.copyOf(joined);
  }

  /** The text after edits that do not overlap. */
  public static String applied(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int position = 0;
    for (Edit edit : sorted(edits)) {
      result.append(text, position, edit.offset()).append(edit.text());
      position = edit.offset() + edit.length();
    }
    return result.append(text, position, text.length()).toString();
  }
}
