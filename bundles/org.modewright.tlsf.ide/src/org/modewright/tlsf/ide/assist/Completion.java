package org.modewright.tlsf.ide.assist;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.tlsf.ide.document.Block;
import org.modewright.tlsf.ide.document.Declaration;
import org.modewright.tlsf.ide.document.Role;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.document.Structure;
import org.modewright.tlsf.ide.view.Brackets;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.syntax.Reference;
import org.modewright.tlsf.syntax.SyntaxPackage;
import org.modewright.tlsf.syntax.Variable;

/**
 * Proposes what can be typed at a caret. The context comes from the tokens, since Xtext's own
 * parser for this cannot tell a keyword from a name before the text that follows it is there.
 */
public final class Completion {

  private final Snapshot snapshot;
  private final Structure structure;
  private final int start;
  private final String prefix;

  /** The tokens before the word that is being typed. */
  private final List<Token> before;

  private final Proposals proposals;

  private Completion(Snapshot snapshot, int offset) {
    this.snapshot = snapshot;
    structure = snapshot.structure();
    start =
        structure.tokenAt(offset - 1).filter(Completion::isWord).map(Token::offset).orElse(offset);
    prefix = snapshot.text().substring(start, offset);
    proposals = new Proposals(prefix);
    before = structure.tokens().subList(0, Structure.countEnded(structure.tokens(), start));
  }

  /**
   * The likeliest come first. Each replaces its prefix with its proposal, which may have {@link
   * Blanks}. The source of one that names a declaration is its {@link Role}.
   */
  public static List<ContentAssistEntry> at(Snapshot snapshot, int offset) {
    Optional<List<ContentAssistEntry>> inSentence = SentenceCompletion.at(snapshot, offset);
    if (inSentence.isPresent()) {
      return inSentence.get();
    }
    Completion completion = new Completion(snapshot, offset);
    if (snapshot.text().length() <= Snapshot.MOST_STRUCTURED && !completion.isInProse(offset)) {
      completion.propose();
    }
    return completion.proposals.toList();
  }

  private static boolean isWord(Token token) {
    return token.isName()
        || (token.kind() == Token.Kind.KEYWORD && Character.isLetter(token.symbol().charAt(0)));
  }

  private boolean isInProse(int offset) {
    return structure
        .tokenAt(offset - 1)
        .filter(
            token ->
                switch (token.kind()) {
                  case LINE_COMMENT -> true;
                  case BLOCK_COMMENT, TEXT ->
                      offset < token.end()
                          || (!structure.isWhole() && offset == snapshot.text().length());
                  default -> false;
                })
        .isPresent();
  }

  private void propose() {
    Optional<Block> around =
        structure.allBlocks().filter(this::holdsCaret).reduce((outer, inner) -> inner);
    if (around.isEmpty()) {
      if (structure.blocks().isEmpty()) {
        proposals.add(Templates.wholeFile());
      }
      addKeywords(Place.TOP, structure.blocks().stream().map(Block::keyword));
      return;
    }
    Block block = around.get();
    Token last = Iterables.getLast(before);
    if (!block.isOpened() || last.offset() < block.tokens().get(block.opening()).offset()) {
      addExpressionIfIn("[", block.tokens());
      return;
    }
    boolean first =
        last.is(";")
            || last.kind() == Token.Kind.LABEL
            || last.equals(block.tokens().get(block.opening()));
    switch (block.place()) {
      case INFO -> addInfo(block, last);
      case TOP, GLOBAL, MAIN, MODES -> {
        addKeywords(block.place(), Stream.empty());
        Templates.entriesOf(block).forEach(proposals::add);
      }
      case DEFINITIONS, SIGNALS, MODE, REQUIREMENTS -> addInStatement(block, first);
    }
  }

  private boolean holdsCaret(Block block) {
    return block.keyword().end() <= start
        && (start < block.extent().end()
            || (!block.closed()
                && !before.isEmpty()
                && Iterables.getLast(before).end() <= block.extent().end()));
  }

  private void addInfo(Block block, Token last) {
    if (last.is(":") && (back(2).is("SEMANTICS") || back(2).is("TARGET"))) {
      proposals.addWords("Mealy", "Moore");
    } else if (last.is(",") && back(2).isName()) {
      proposals.addWords("Strict");
    } else if (!last.is(":") && !last.is(",")) {
      addKeywords(Place.INFO, block.statements().stream().map(field -> field.get(0)));
    }
  }

  private void addInStatement(Block block, boolean first) {
    Place place = block.place();
    List<Token> statement =
        block.statements().stream()
            .filter(tokens -> tokens.get(0).offset() < start)
            .reduce(List.of(), (earlier, later) -> later);
    if (place == Place.REQUIREMENTS || (place == Place.MODE && !first)) {
      addExpression();
    } else if (place == Place.SIGNALS
        && statement.stream().anyMatch(token -> token.is(":") && token.offset() < start)
        && !first) {
      addDomain();
    } else if (!first && !statement.isEmpty() && !statement.get(0).is("enum")) {
      addExpressionIfIn(place == Place.SIGNALS ? "[" : "=", statement);
    } else if (first && place == Place.SIGNALS) {
      structure.declarations().all().stream()
          .filter(each -> each.role() == Role.ENUM)
          .forEach(proposals::add);
    } else if (first) {
      addKeywords(place, block.statements().stream().map(clause -> clause.get(0)));
    }
    if (first) {
      Templates.entriesOf(block).forEach(proposals::add);
    }
  }

  private void addDomain() {
    if (back(1).is(":")) {
      proposals.addWords("real", "int");
    }
    Role wanted = back(1).is("{") || back(1).is(",") ? Role.VALUE : Role.PARAMETER;
    structure.declarations().all().stream()
        .filter(each -> each.role() == wanted && each.token().offset() != start)
        .forEach(proposals::add);
  }

  private void addExpressionIfIn(String opener, List<Token> tokens) {
    if (tokens.stream().anyMatch(token -> token.is(opener) && token.offset() < start)) {
      addExpression();
    }
  }

  private void addExpression() {
    // In a definition, a case can follow another with nothing between them.
    boolean afterOperand = endsOperand();
    if (afterOperand) {
      if (back(1).kind() == Token.Kind.NUMBER
          && structure.tokens().stream().anyMatch(token -> token.is("STEP"))) {
        proposals.addWords("ms", "s", "min", "h");
      }
      proposals.addWords("&&", "||", "->", "<->", "U", "W", "R");
      if (back(1).place() != Place.DEFINITIONS) {
        return;
      }
    }
    List<Declaration> globals =
        structure.declarations().all().stream().filter(each -> each.role().isGlobal()).toList();
    Optional<Declaration> compared =
        Optional.of(back(2))
            .filter(name -> Vocabulary.EQUALITIES.contains(back(1).symbol()))
            .flatMap(structure.declarations()::lookUp)
            .filter(subject -> !subject.type().isEmpty());
    if (compared.isPresent()) {
      globals.stream()
          .filter(each -> structure.declarations().areComparable(compared.get(), each))
          .sorted(Comparator.comparing(each -> each.role() != Role.VALUE))
          .forEach(proposals::add);
      return;
    }
    variables().forEach(name -> proposals.add(name, name, Role.VARIABLE));
    List<Role> order =
        List.of(Role.INPUT, Role.OUTPUT, Role.DEFINITION, Role.PARAMETER, Role.VALUE);
    globals.stream()
        .sorted(Comparator.comparingInt(each -> order.indexOf(each.role())))
        .forEach(proposals::add);
    proposals.addWords("X", "G", "F", "true", "false", "SIZEOF");
    if (back(1).place() == Place.DEFINITIONS) {
      proposals.addWords("otherwise");
    }
    Templates.OPERANDS.forEach(proposals::add);
  }

  private boolean endsOperand() {
    Token last = back(1);
    if (last.is("]")) {
      // After an index the operand is complete; after the ranges of an operator it is to come.
      return Brackets.pairAt(structure, last.offset())
          .map(pair -> Structure.countEnded(before, pair.start()))
          .filter(
              opening ->
                  opening > 0
                      && structure.declarations().lookUp(before.get(opening - 1)).isPresent())
          .isPresent();
    }
    if (last.isName()) {
      // Until its operand is typed, a prefix operator reads as a name.
      boolean operator =
          Vocabulary.PREFIX.contains(last.symbol()) || Vocabulary.INFIX.contains(last.symbol());
      return !operator || structure.declarations().lookUp(last).isPresent();
    }
    return last.kind() == Token.Kind.NUMBER
        || last.is(")")
        || Vocabulary.UNITS.containsKey(last.symbol())
        || last.is("true")
        || last.is("false");
  }

  /** Asks Xtext's scopes, about a text that has a name at the caret. */
  private List<String> variables() {
    List<String> names = new ArrayList<>();
    Optional<Reference> reference =
        snapshot
            .edited(List.of(new Edit(start, prefix.length(), " name ")))
            .resource()
            .map(
                resource ->
                    NodeModelUtils.findLeafNodeAtOffset(
                        resource.getParseResult().getRootNode(), start + 1))
            .map(NodeModelUtils::findActualSemanticObjectFor)
            .filter(Reference.class::isInstance)
            .map(Reference.class::cast);
    if (reference.isPresent()) {
      IScopeProvider scopes =
          ((XtextResource) reference.get().eResource())
              .getResourceServiceProvider()
              .get(IScopeProvider.class);
      for (IEObjectDescription each :
          scopes
              .getScope(reference.get(), SyntaxPackage.Literals.REFERENCE__TARGET)
              .getAllElements()) {
        if (each.getEObjectOrProxy() instanceof Variable variable) {
          names.add(variable.getName());
        }
      }
    } else if (back(1).place() == Place.DEFINITIONS) {
      structure
          .declarations()
          .argumentsBefore(start)
          .forEach(argument -> names.add(argument.name()));
    }
    return names;
  }

  /** The token at a distance before the caret's word, or the first token. */
  private Token back(int distance) {
    return before.get(Math.max(0, before.size() - distance));
  }

  private void addKeywords(Place place, Stream<Token> present) {
    Set<String> taken =
        present
            .filter(token -> token.offset() != start)
            .map(Token::symbol)
            .collect(Collectors.toSet());
    place.keywords().stream()
        .filter(keyword -> !taken.contains(keyword) && !Place.ALIASES.containsKey(keyword))
        .map(Templates::ofKeyword)
        .forEach(proposals::add);
  }
}
