package org.modewright.tlsf.parser;

/** The tokens that a piece of syntax covers, by their first and last index. */
public record Extent(int first, int last) {
  public static Extent ofToken(int index) {
    return new Extent(index, index);
  }

  /** So many tokens later. */
  public Extent shifted(int shift) {
    return new Extent(first + shift, last + shift);
  }

  /** From the start of this to the end of a later one. */
  public Extent through(Extent other) {
    return new Extent(first, other.last);
  }
}
