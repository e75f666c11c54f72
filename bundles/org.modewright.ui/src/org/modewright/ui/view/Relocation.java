package org.modewright.ui.view;

import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.text.SourceText;

/**
 * Finds the places of an earlier text in the present one. It compares the two texts, and so follows
 * any change, whether typed in an editor or not.
 */
final class Relocation {
  private final String before;
  private final Supplier<SourceText> after;
  private final Supplier<Lines> linesBefore;
  private final Supplier<Lines> linesAfter;
  private final Supplier<RangeDifference[]> changes;
  private final Map<SourceSpan, Optional<SourceSpan>> found = new HashMap<>();

  /** The lines of a text without their indentation. */
  private record Lines(List<String> contents, List<Integer> offsets) implements IRangeComparator {
    private static final Pattern LINE = Pattern.compile("\\S(?:[^\\r\\n]*\\S)?");

    /** Blank lines are left out, as they would match one another anywhere. */
    static Lines of(String text) {
      List<MatchResult> lines = LINE.matcher(text).results().toList();
      return new Lines(
          lines.stream().map(MatchResult::group).toList(),
          lines.stream().map(MatchResult::start).toList());
    }

    int indexAt(int offset) {
      int index = Collections.binarySearch(offsets, offset);
      return index >= 0 ? index : -index - 2;
    }

    @Override
    public int getRangeCount() {
      return contents.size();
    }

    @Override
    public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
      return contents.get(index).equals(((Lines) other).contents.get(otherIndex));
    }

    @Override
    public boolean skipRangeComparison(int length, int most, IRangeComparator other) {
      return false;
    }
  }

  Relocation(String before, String after) {
    this.before = before;
    this.after = Suppliers.memoize(() -> SourceText.of(after));
    linesBefore = Suppliers.memoize(() -> Lines.of(before));
    linesAfter = Suppliers.memoize(() -> Lines.of(after));
    changes =
        Suppliers.memoize(
            () -> RangeDifferencer.findDifferences(linesBefore.get(), linesAfter.get()));
  }

  /** Where the span's text is now; the lines in its place if it was edited; empty if deleted. */
  Optional<SourceSpan> of(SourceSpan span) {
    return found.computeIfAbsent(span, key -> unchanged(key).or(() -> edited(key)));
  }

  /** The present text of a span that {@link #of} gave, on one line. */
  String excerpt(SourceSpan span) {
    return after.get().text(span).replaceAll("\\s+", " ");
  }

  private Optional<SourceSpan> unchanged(SourceSpan span) {
    if (span.length() == 0) {
      return Optional.empty();
    }
    // The delimiter tells "a -> b;" from the start of "a -> b || c;".
    String text = before.substring(span.offset(), Math.min(before.length(), span.end() + 1));
    List<Integer> then = occurrences(text, before);
    List<Integer> now = occurrences(text, after.get().text());
    return then.size() == now.size()
        ? Optional.of(after.get().span(now.get(then.indexOf(span.offset())), span.length()))
        : Optional.empty();
  }

  private static List<Integer> occurrences(String part, String text) {
    return IntStream.iterate(text.indexOf(part), at -> at >= 0, at -> text.indexOf(part, at + 1))
        .boxed()
        .toList();
  }

  private Optional<SourceSpan> edited(SourceSpan span) {
    Lines then = linesBefore.get();
    int[] lines =
        IntStream.rangeClosed(
                Math.max(0, then.indexAt(span.offset())),
                then.indexAt(Math.max(span.offset(), span.end() - 1)))
            .flatMap(line -> successor(line).stream())
            .sorted()
            .toArray();
    if (lines.length == 0) {
      return Optional.empty();
    }
    Lines now = linesAfter.get();
    int start = now.offsets().get(lines[0]);
    int last = lines[lines.length - 1];
    return Optional.of(
        after
            .get()
            .span(start, now.offsets().get(last) + now.contents().get(last).length() - start));
  }

  /** The index of the line that stands for an earlier one. */
  private OptionalInt successor(int line) {
    int shift = 0;
    for (RangeDifference change : changes.get()) {
      if (line >= change.leftEnd()) {
        shift = change.rightEnd() - change.leftEnd();
      } else if (line >= change.leftStart()) {
        return change.leftLength() == change.rightLength()
            ? OptionalInt.of(line + shift)
            : mostAlike(line, change);
      }
    }
    return OptionalInt.of(line + shift);
  }

  /**
   * Among lines that were replaced by more or fewer, two belong together if each is most like the
   * other.
   */
  private OptionalInt mostAlike(int line, RangeDifference change) {
    List<String> then = linesBefore.get().contents();
    List<String> now = linesAfter.get().contents();
    return mostAlike(then.get(line), now, change.rightStart(), change.rightEnd()).stream()
        .filter(
            other ->
                mostAlike(now.get(other), then, change.leftStart(), change.leftEnd()).orElseThrow()
                    == line)
        .findFirst();
  }

  private static OptionalInt mostAlike(String line, List<String> lines, int from, int to) {
    return IntStream.range(from, to)
        .reduce(
            (best, next) ->
                likeness(line, lines.get(next)) > likeness(line, lines.get(best)) ? next : best);
  }

  private static int likeness(String one, String other) {
    return Strings.commonPrefix(one, other).length() + Strings.commonSuffix(one, other).length();
  }
}
