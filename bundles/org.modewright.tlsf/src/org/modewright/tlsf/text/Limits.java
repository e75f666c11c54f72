package org.modewright.tlsf.text;

import java.util.Locale;

/** How far a specification may go. Each limit keeps the time, the heap or the stack bounded. */
public final class Limits {
  /** The code of every problem that reports a limit. */
  public static final String CODE = "limit";

  public static final int FILE_MEGABYTES = 32;
  public static final int FILE_BYTES = FILE_MEGABYTES << 20;
  public static final int TOKENS = 10_000_000;

  /** Brackets within brackets. A fully parenthesised chain nests once for each operand. */
  public static final int NESTING = 100_000;

  /** Definitions that are being expanded at once. */
  public static final int RECURSION = 20_000;

  /** Expressions evaluated and set members visited. */
  public static final int STEPS = 60_000_000;

  /** Operators built by the expansion. */
  public static final int OPERATORS = 4_000_000;

  /** Members of one set or range. */
  public static final int MEMBERS = 1_000_000;

  /** Operators and signals in the expanded specification, once written out. */
  public static final int LENGTH = 50_000_000;

  /** Operators within operators in an expanded formula; a chain of && or || counts once. */
  public static final int HEIGHT = 20_000;

  /** Inputs and outputs, each bit of a bus counted. */
  public static final int SIGNALS = 100_000;

  public static final int MODES = 10_000;

  private Limits() {}

  /** A limit as messages show it. */
  public static String show(int limit) {
    return String.format(Locale.ROOT, "%,d", limit);
  }

  /** Steps in the range of an operator such as {@code F[a:b]}. */
  public static final int WINDOW = 1_000_000;

  /** Bits of the result of a calculation on signals. */
  public static final int NUMBER_BITS = 256;
}
