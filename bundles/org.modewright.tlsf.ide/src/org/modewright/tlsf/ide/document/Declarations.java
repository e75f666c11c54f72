package org.modewright.tlsf.ide.document;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.resolution.Meaning;
import org.modewright.tlsf.resolution.Meaning.Use;

/** The names that blocks and statements declare. The variables of ranges and patterns are not. */
public final class Declarations {
  private final NavigableMap<Integer, Declaration> byOffset = new TreeMap<>();
  private final NavigableMap<Integer, Declaration> definitions = new TreeMap<>();
  private final Map<String, Declaration> globals = new HashMap<>();
  private final Map<String, Declaration> enums = new HashMap<>();
  private final Map<String, List<String>> listed = new HashMap<>();
  private final Set<Token> typeUses = new HashSet<>();
  private final List<Token> tokens;

  Declarations(List<Block> blocks, List<Token> tokens) {
    this.tokens = tokens;
    for (Block block : blocks) {
      block.name().ifPresent(name -> add(Declaration.plain(Role.MODE, name, block.extent())));
      for (List<Token> statement : block.statements()) {
        if (block.place() == Place.SIGNALS) {
          addSignal(block.keyword().is("INPUTS") ? Role.INPUT : Role.OUTPUT, statement);
        } else if (block.place() == Place.DEFINITIONS && statement.get(0).is("enum")) {
          addEnum(statement);
        } else if (block.place() == Place.DEFINITIONS) {
          addDefinition(
              block.keyword().is("PARAMETERS") ? Role.PARAMETER : Role.DEFINITION, statement);
        }
      }
    }
  }

  /** In the order of the text. */
  public Collection<Declaration> all() {
    return Collections.unmodifiableCollection(byOffset.values());
  }

  /** Those whose names stand in the extent, in order. */
  public List<Declaration> within(Extent extent) {
    return List.copyOf(byOffset.subMap(extent.start(), extent.end()).values());
  }

  /** Whether it makes sense to compare the enum signal or value with the other. */
  public boolean areComparable(Declaration subject, Declaration other) {
    return subject.type().equals(other.type())
        || listed.getOrDefault(subject.name(), List.of()).contains(other.name());
  }

  /** The arguments of the last definition that starts before the offset. */
  public List<Declaration> argumentsBefore(int offset) {
    return definitionBefore(offset).map(Declaration::arguments).orElse(List.of());
  }

  /** What the token declares or refers to, unless the variable of a range or pattern hides it. */
  public Optional<Declaration> lookUp(Token token) {
    if (!token.isName() || !(token.place().hasStatements() || token.place() == Place.MODES)) {
      return Optional.empty();
    }
    if (typeUses.contains(token)) {
      return Optional.ofNullable(enums.get(token.symbol()));
    }
    return Optional.ofNullable(byOffset.get(token.offset()))
        .or(() -> resolve(token, useOf(token), argument(token)).declaration());
  }

  /** The function that the token calls, if it is a built-in one. */
  Optional<Builtin> builtin(Token token) {
    return token.isName() && token.place().hasStatements() && !byOffset.containsKey(token.offset())
        ? resolve(token, useOf(token), Optional.empty()).builtin()
        : Optional.empty();
  }

  /** What a name stands for: one of the two, or neither. */
  record Target(Optional<Declaration> declaration, Optional<Builtin> builtin) {}

  /** Takes the argument or the mode that has the token's name, if there is one. */
  Target resolve(Token token, Use use, Optional<Declaration> namesake) {
    List<Declaration> candidates =
        Stream.concat(namesake.stream(), Stream.ofNullable(globals.get(token.symbol()))).toList();
    Meaning meaning =
        Meaning.of(
            token.symbol(),
            use,
            kind -> candidates.stream().anyMatch(each -> meaningOf(each) == kind));
    return new Target(
        candidates.stream().filter(each -> meaningOf(each) == meaning).findFirst(),
        meaning == Meaning.BUILTIN ? use.builtin(token.symbol()) : Optional.empty());
  }

  private static Meaning meaningOf(Declaration declaration) {
    return switch (declaration.role()) {
      case VARIABLE -> Meaning.VARIABLE;
      case PARAMETER, DEFINITION -> Meaning.DEFINITION;
      case INPUT, OUTPUT, VALUE, ENUM -> Meaning.SIGNAL_OR_VALUE;
      case MODE -> Meaning.MODE;
    };
  }

  private Use useOf(Token name) {
    int next = Structure.countEnded(tokens, name.end());
    return next < tokens.size() && tokens.get(next).is("(") ? Use.CALL : Use.OPERAND;
  }

  private Optional<Declaration> argument(Token token) {
    return definitionBefore(token.offset())
        .filter(definition -> token.offset() < definition.extent().end())
        .flatMap(
            definition ->
                definition.arguments().stream()
                    .filter(each -> each.name().equals(token.symbol()))
                    .findFirst());
  }

  private Optional<Declaration> definitionBefore(int offset) {
    return Optional.ofNullable(definitions.floorEntry(offset)).map(Map.Entry::getValue);
  }

  private void addSignal(Role role, List<Token> statement) {
    Token first = statement.get(0);
    if (first.isName() && statement.size() > 1 && statement.get(1).isName()) {
      typeUses.add(first);
      add(new Declaration(role, statement.get(1), Extent.of(statement), first.symbol(), List.of()));
    } else if (first.isName()) {
      List<Token> values = listedValues(statement);
      String type = values.isEmpty() ? "" : first.symbol();
      add(new Declaration(role, first, Extent.of(statement), type, List.of()));
      listed.put(first.symbol(), values.stream().map(Token::symbol).toList());
      for (Token value : values) {
        // A value that an earlier signal lists too is a use of that one.
        if (!globals.containsKey(value.symbol())) {
          add(new Declaration(Role.VALUE, value, Extent.of(statement), type, List.of()));
        }
      }
    }
  }

  /** The names in <code>state : {IDLE, RUN}</code>. */
  private static List<Token> listedValues(List<Token> statement) {
    List<Token> domain = statement.stream().dropWhile(token -> !token.is(":")).toList();
    return domain.size() > 1 && domain.get(1).is("{")
        ? domain.stream().filter(Token::isName).toList()
        : List.of();
  }

  private void addEnum(List<Token> statement) {
    if (statement.size() < 2 || !statement.get(1).isName()) {
      return;
    }
    Token type = statement.get(1);
    add(Declaration.plain(Role.ENUM, type, Extent.of(statement)));
    int end = statement.size();
    for (int i = end - 1; i > 1; i--) {
      if (statement.get(i).isName()) {
        add(
            new Declaration(
                Role.VALUE,
                statement.get(i),
                Extent.of(statement.subList(i, end)),
                type.symbol(),
                List.of()));
        end = i;
      }
    }
  }

  private void addDefinition(Role role, List<Token> statement) {
    Token name = statement.get(0);
    if (!name.isName()) {
      return;
    }
    List<Declaration> arguments =
        statement.stream()
            .skip(1)
            .takeWhile(token -> !token.is("=") && !token.is(")"))
            .filter(Token::isName)
            .map(Declaration::variable)
            .toList();
    Declaration definition = new Declaration(role, name, Extent.of(statement), "", arguments);
    definitions.put(name.offset(), definition);
    add(definition);
    arguments.forEach(this::add);
  }

  private void add(Declaration declaration) {
    byOffset.put(declaration.token().offset(), declaration);
    if (declaration.role().isGlobal()) {
      globals.putIfAbsent(declaration.name(), declaration);
    } else if (declaration.role() == Role.ENUM) {
      enums.putIfAbsent(declaration.name(), declaration);
    }
  }
}
