package org.modewright.tlsf.lexer;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.modewright.tlsf.lexer.Token.Kind;

/**
 * Tokens packed into arrays: as objects, a large file's keep the garbage collector busy. Code that
 * visits every token asks by index, and gets {@link Kind#OTHER} beyond either end.
 */
public final class TokenList extends AbstractList<Token> implements RandomAccess {
  private static final Kind[] KINDS = Kind.values();
  private static final Place[] PLACES = Place.values();

  private byte[] kinds = {};
  private byte[] places = {};
  private int[] offsets = {};
  private int[] lengths = {};
  private String[] symbols = {};
  private int size;

  /** Starts with room for so many tokens. */
  TokenList(int expected) {
    resize(expected);
  }

  /** The list itself if it is packed already. */
  public static TokenList copyOf(List<Token> tokens) {
    if (tokens instanceof TokenList packed) {
      return packed;
    }
    TokenList copy = new TokenList(tokens.size());
    for (Token token : tokens) {
      copy.put(
          copy.size++, token.kind(), token.symbol(), token.place(), token.offset(), token.length());
    }
    return copy;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Token get(int index) {
    Objects.checkIndex(index, size);
    return new Token(
        kind(index), symbols[index], PLACES[places[index]], offsets[index], lengths[index]);
  }

  public Kind kind(int index) {
    return index >= 0 && index < size ? KINDS[kinds[index]] : Kind.OTHER;
  }

  public String symbol(int index) {
    return index >= 0 && index < size ? symbols[index] : "";
  }

  public boolean is(int index, String keyword) {
    return kind(index) == Kind.KEYWORD && symbols[index].equals(keyword);
  }

  public boolean isName(int index) {
    return kind(index) == Kind.NAME;
  }

  /** Adds a token whose place is not yet known. */
  void append(Kind kind, String symbol, int offset, int length) {
    if (size == kinds.length) {
      resize(2 * size + 1);
    }
    put(size++, kind, symbol, Place.TOP, offset, length);
  }

  /** Stores at the index one token for the text of those from first to last. */
  void merge(int first, int last, int index, Kind kind, String symbol, Place place) {
    put(index, kind, symbol, place, offsets[first], offsets[last] + lengths[last] - offsets[first]);
  }

  /** Drops all but the first so many. */
  void keep(int count) {
    size = count;
  }

  private void put(int index, Kind kind, String symbol, Place place, int offset, int length) {
    kinds[index] = (byte) kind.ordinal();
    places[index] = (byte) place.ordinal();
    offsets[index] = offset;
    lengths[index] = length;
    symbols[index] = symbol;
  }

  private void resize(int capacity) {
    kinds = Arrays.copyOf(kinds, capacity);
    places = Arrays.copyOf(places, capacity);
    offsets = Arrays.copyOf(offsets, capacity);
    lengths = Arrays.copyOf(lengths, capacity);
    symbols = Arrays.copyOf(symbols, capacity);
  }
}
