package org.modewright.tlsf.rewrite;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.tlsf.lexer.Lexer;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.text.SourceText;

/** The sections of a file without errors, and edits that add and move entries in its own layout. */
public final class Sections {
  /** A block in MAIN; the section is empty for the inputs and the outputs. */
  private record Block(
      Optional<Section> section, Token keyword, Token closing, List<Statement> statements) {}

  private static final Pattern REST_OF_LINE = Pattern.compile("\\h*+(?://\\V*+)?+(?=\\R)");

  private final SourceText source;
  private final List<Token> tokens;
  private final List<Block> blocks = new ArrayList<>();
  private final NavigableMap<Integer, Statement> statements = new TreeMap<>();
  private int mainOpening;

  public Sections(SourceText source) {
    this.source = source;
    tokens = Lexer.tokenize(source).significant();
    for (int index = 0; index + 1 < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.is("MAIN")) {
        mainOpening = tokens.get(index + 1).end();
      } else if (token.place() == Place.MAIN && tokens.get(index + 1).is("{")) {
        index = readBlock(index);
      }
    }
  }

  public SourceText source() {
    return source;
  }

  /** All tokens of the file but its comments. */
  public List<Token> tokens() {
    return tokens;
  }

  /** In the order of the text. */
  public List<Statement> statements() {
    return List.copyOf(statements.values());
  }

  /** The entry that holds the character at the offset. */
  public Optional<Statement> at(int offset) {
    return Optional.ofNullable(statements.floorEntry(offset))
        .map(Map.Entry::getValue)
        .filter(statement -> offset < statement.end());
  }

  /** The entry of a requirement that is not implicit. */
  public Statement of(Requirement requirement) {
    return at(requirement.span().offset()).orElseThrow();
  }

  /** The keyword under which an entry stands, as the file spells it. */
  public String keyword(Statement statement) {
    return blockOf(statement).keyword().symbol();
  }

  /**
   * Adds entries, each with its semicolon, at the end of a section, which it creates if need be.
   */
  public List<Edit> append(Section section, List<String> entries) {
    return append(section, entries, blocks);
  }

  /** Moves entries, with their comments, to the section that each one's own is mapped to. */
  public List<Edit> move(List<Statement> moved, UnaryOperator<Section> target) {
    List<Edit> edits = new ArrayList<>();
    Map<Section, List<String>> entries = new EnumMap<>(Section.class);
    Set<Integer> starts = moved.stream().map(Statement::start).collect(Collectors.toSet());
    List<Block> unchanged = new ArrayList<>();
    for (Block block : blocks) {
      List<Statement> leaving =
          block.statements().stream().filter(each -> starts.contains(each.start())).toList();
      if (leaving.isEmpty()) {
        unchanged.add(block);
        continue;
      }
      Section to = target.apply(block.section().orElseThrow());
      if (leaving.size() == block.statements().size() && find(to, blocks).isEmpty()) {
        edits.add(new Edit(block.keyword().offset(), block.keyword().length(), to.name()));
      } else {
        for (Statement statement : leaving) {
          entries.computeIfAbsent(to, unused -> new ArrayList<>()).add(cut(statement, edits));
        }
      }
    }
    entries.forEach((section, texts) -> edits.addAll(append(section, texts, unchanged)));
    return Edits.sorted(edits);
  }

  /** Adds the edit that removes the entry, and returns its text with the comment after it. */
  private String cut(Statement statement, List<Edit> edits) {
    String text = source.text();
    String entry = text.substring(statement.start(), statement.body().end()) + ";";
    OptionalInt lineEnd = endOfLine(statement.end());
    if (lineEnd.isEmpty() || !startsLine(statement.start())) {
      int end = statement.end() + (text.startsWith(" ", statement.end()) ? 1 : 0);
      edits.add(new Edit(statement.start(), end - statement.start(), ""));
      return entry;
    }
    int start = lineStart(statement.start());
    int end = lineEnd.getAsInt() + (text.startsWith("\r\n", lineEnd.getAsInt()) ? 2 : 1);
    edits.add(new Edit(start, end - start, ""));
    return entry + text.substring(statement.end(), lineEnd.getAsInt()).stripTrailing();
  }

  private List<Edit> append(Section section, List<String> entries, List<Block> among) {
    Optional<Block> existing = find(section, among);
    if (existing.isEmpty()) {
      return List.of(created(section, entries));
    }
    Block block = existing.get();
    List<Edit> edits = new ArrayList<>();
    Optional<Statement> last = block.statements().stream().reduce((earlier, later) -> later);
    last.filter(each -> !each.hasSemicolon())
        .ifPresent(each -> edits.add(new Edit(each.end(), 0, ";")));
    int closing = block.closing().offset();
    String outer = indent(block.keyword().offset());
    String inner =
        last.filter(each -> startsLine(each.start()))
            .map(each -> indent(each.start()))
            .orElse(deeper(outer));
    if (startsLine(closing)) {
      edits.add(new Edit(lineStart(closing), 0, lines(inner, entries)));
    } else if (entries.size() == 1 && !entries.get(0).contains("//")) {
      String gap = source.text().charAt(closing - 1) == ' ' ? "" : " ";
      edits.add(new Edit(closing, 0, gap + entries.get(0) + " "));
    } else {
      edits.add(new Edit(closing, 0, source.lineEnd() + lines(inner, entries) + outer));
    }
    return Edits.sorted(edits);
  }

  /** A new section, after the last block that comes before it in TLSF's own order. */
  private Edit created(Section section, List<String> entries) {
    Optional<Block> before =
        blocks.stream()
            .filter(block -> block.section().map(each -> each.compareTo(section) <= 0).orElse(true))
            .filter(
                block ->
                    !section.isAssumption()
                        || block.section().filter(each -> each == Section.ASSERT).isEmpty())
            .reduce((earlier, later) -> later);
    int after = before.map(block -> block.closing().end()).orElse(mainOpening);
    String outer = before.map(block -> indent(block.keyword().offset())).orElse("  ");
    String newLine = source.lineEnd();
    return new Edit(
        endOfLine(after).orElse(after),
        0,
        newLine + outer + section + " {" + newLine + lines(deeper(outer), entries) + outer + "}");
  }

  private String lines(String indent, List<String> entries) {
    return entries.stream()
        .map(entry -> indent + entry + source.lineEnd())
        .collect(Collectors.joining());
  }

  private static String deeper(String indent) {
    return indent.isEmpty() ? "  " : indent + indent;
  }

  private static Optional<Block> find(Section section, List<Block> among) {
    return among.stream()
        .filter(block -> block.section().equals(Optional.of(section)))
        .reduce((earlier, later) -> later);
  }

  private Block blockOf(Statement statement) {
    return blocks.stream()
        .filter(block -> block.closing().offset() > statement.start())
        .findFirst()
        .orElseThrow();
  }

  /** Where the line ends, if nothing but a comment follows the offset on it. */
  private OptionalInt endOfLine(int offset) {
    Matcher matcher = REST_OF_LINE.matcher(source.text()).region(offset, source.text().length());
    return matcher.lookingAt() ? OptionalInt.of(matcher.end()) : OptionalInt.empty();
  }

  private int lineStart(int offset) {
    return offset - source.span(offset, 0).column() + 1;
  }

  private boolean startsLine(int offset) {
    return lineStart(offset) + indent(offset).length() == offset;
  }

  /** That of the line which holds the offset. */
  private String indent(int offset) {
    int end = lineStart(offset);
    while (end < offset && Character.isWhitespace(source.text().charAt(end))) {
      end++;
    }
    return source.text().substring(lineStart(offset), end);
  }

  /** Reads the block whose keyword has the index, and returns the index of its closing brace. */
  private int readBlock(int keyword) {
    String word = tokens.get(keyword).symbol();
    Optional<Section> section =
        Optional.of(word)
            .filter(each -> Place.openedBy(each) == Place.REQUIREMENTS)
            .map(each -> Section.valueOf(Place.ALIASES.getOrDefault(each, each)));
    List<Statement> found = new ArrayList<>();
    int first = keyword + 2;
    for (int index = first; ; index++) {
      Token token = tokens.get(index);
      boolean closes = token.place() == Place.MAIN;
      if (closes || token.is(";")) {
        if (index > first && section.isPresent()) {
          int start = tokens.get(first).offset();
          boolean named = source.text().charAt(start) == '[';
          Phrase body = new Phrase(source, tokens.subList(named ? first + 1 : first, index));
          found.add(new Statement(section.get(), body, start, closes ? body.end() : token.end()));
        }
        first = index + 1;
      }
      if (closes) {
        found.forEach(statement -> statements.put(statement.start(), statement));
        blocks.add(new Block(section, tokens.get(keyword), token, found));
        return index;
      }
    }
  }
}
