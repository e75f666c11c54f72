package org.modewright.tlsf.ide.document;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Tokens;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.text.SourceText;

/** What the tokens alone tell about a text. It is quick to find, and needs no correct syntax. */
public final class Structure {
  private final Tokens tokens;
  private final List<Block> blocks;
  private final Declarations declarations;
  private final Sentences sentences;

  Structure(SourceText source, Tokens tokens) {
    this.tokens = tokens;
    blocks = BlockReader.read(tokens.significant());
    declarations = new Declarations(allBlocks().toList(), tokens.significant());
    sentences = new Sentences(source, declarations);
  }

  /** All tokens but the comments. */
  public List<Token> tokens() {
    return tokens.significant();
  }

  /** The tokens, with the words of each sentence in the place of its string. */
  public Stream<Token> words() {
    return tokens().stream()
        .flatMap(
            token ->
                Sentences.isSentence(token)
                    ? sentences.of(token).words().stream()
                    : Stream.of(token));
  }

  public Sentences sentences() {
    return sentences;
  }

  public List<Token> comments() {
    return tokens.comments();
  }

  /** Whether the tokens cover the text, which ends outside any string and comment. */
  public boolean isWhole() {
    return tokens.whole();
  }

  /** The outermost blocks. */
  public List<Block> blocks() {
    return blocks;
  }

  /** Each block, followed by those in it. */
  public Stream<Block> allBlocks() {
    return blocks.stream()
        .flatMap(block -> Stream.concat(Stream.of(block), block.blocks().stream()));
  }

  public Optional<Block> firstBlock(Place place) {
    return allBlocks().filter(block -> block.place() == place).findFirst();
  }

  public Declarations declarations() {
    return declarations;
  }

  /** The built-in function that a name stands for, in a formula or in a sentence. */
  public Optional<Builtin> builtinOf(Token name) {
    return tokenAt(name.offset()).filter(Sentences::isSentence).isPresent()
        ? sentences.resolve(name).builtin()
        : declarations.builtin(name);
  }

  /** The token or comment that holds the character at the offset. */
  public Optional<Token> tokenAt(int offset) {
    return Stream.of(tokens(), comments())
        .flatMap(some -> within(some, new Extent(offset, offset + 1)).stream())
        .findFirst();
  }

  /** As {@link #tokenAt}, but in a sentence the word, if there is one at the offset. */
  public Optional<Token> wordAt(int offset) {
    Optional<Token> token = tokenAt(offset);
    return token
        .filter(Sentences::isSentence)
        .flatMap(
            string ->
                within(sentences.of(string).words(), new Extent(offset, offset + 1)).stream()
                    .findFirst())
        .or(() -> token);
  }

  /** The name that a caret at the offset is in, or at either end of. */
  public Optional<Token> nameAt(int offset) {
    return wordAt(offset).filter(Token::isName).or(() -> wordAt(offset - 1).filter(Token::isName));
  }

  /** Those of some tokens, which are in order, that have a character in the extent. */
  public static List<Token> within(List<Token> tokens, Extent extent) {
    int first = countEnded(tokens, extent.start());
    int end = countEnded(tokens, extent.end());
    boolean cut = end < tokens.size() && tokens.get(end).offset() < extent.end();
    return tokens.subList(first, cut ? end + 1 : end);
  }

  /** How many of some tokens, which are in order, end at or before the offset. */
  public static int countEnded(List<Token> tokens, int offset) {
    int found = Collections.binarySearch(Lists.transform(tokens, Token::end), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
