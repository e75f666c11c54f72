package org.modewright.core.spec;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Reads text files in the encodings in which editors and spreadsheets save them. */
public final class Decoding {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char MALFORMED = 0xFFFD;

  /** The first lines of a file are mostly ASCII, which is what gives UTF-16 away. */
  private static final int SAMPLE_BYTES = 512;

  private Decoding() {}

  /** The text, without its byte-order mark. */
  public static String text(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /**
   * The encoding that a byte-order mark names. Without one: UTF-16 where every other byte is zero,
   * UTF-8 where the bytes are mostly valid as that, else Windows-1252.
   */
  public static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || isOftenZero(bytes, 0)) {
      return UTF_16BE;
    }
    if (isOftenZero(bytes, 1)) {
      return UTF_16LE;
    }
    // A stray byte among proper sequences does not make a file Windows-1252.
    String decoded = new String(bytes, UTF_8);
    if (decoded.indexOf(MALFORMED) < 0) {
      return UTF_8;
    }
    int balance = 0;
    for (int i = 0; i < decoded.length(); i++) {
      char c = decoded.charAt(i);
      balance += c == MALFORMED ? -1 : c > Byte.MAX_VALUE ? 1 : 0;
    }
    return balance < 0 ? Charset.forName("windows-1252") : UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOftenZero(byte[] bytes, int parity) {
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int zeros = 0;
    for (int i = parity; i < sample; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > sample / 8;
  }
}
