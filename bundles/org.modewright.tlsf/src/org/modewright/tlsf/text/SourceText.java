package org.modewright.tlsf.text;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.modewright.core.spec.Decoding;
import org.modewright.core.spec.SourceSpan;

/** The decoded text of a file. Line ends stay as saved, so offsets are those of an editor. */
public final class SourceText {
  private final String text;
  private final int[] lineStarts;

  private SourceText(String text) {
    this.text = text;
    int[] starts = new int[64];
    int lines = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts = lines == starts.length ? Arrays.copyOf(starts, 2 * lines) : starts;
        starts[lines++] = i + 1;
      }
    }
    lineStarts = Arrays.copyOf(starts, lines);
  }

  public static SourceText of(String text) {
    return new SourceText(text);
  }

  /** Decodes a file with {@link #charsetOf}, and drops its byte-order mark. */
  public static SourceText decode(byte[] bytes) {
    return of(Decoding.text(bytes));
  }

  /** The encoding in which a file is read. */
  public static Charset charsetOf(byte[] bytes) {
    return Decoding.charsetOf(bytes);
  }

  public String text() {
    return text;
  }

  public String text(SourceSpan span) {
    return text.substring(span.offset(), span.end());
  }

  public SourceSpan span(int offset, int length) {
    int line = line(offset);
    return new SourceSpan(offset, length, line, offset - lineStarts[line - 1] + 1);
  }

  /** The line of an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The file's own line end, for text that a fix inserts. */
  public String lineEnd() {
    if (lineStarts.length == 1) {
      return "\n";
    }
    int end = lineStarts[1];
    return text.startsWith("\r\n", end - 2) ? "\r\n" : text.substring(end - 1, end);
  }
}
