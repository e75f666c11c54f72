package org.modewright.tlsf.parser;

import java.util.Arrays;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.TokenList;
import org.modewright.tlsf.parser.antlr.internal.InternalTlsfParser;
import org.modewright.tlsf.syntax.Expression;
import org.modewright.tlsf.syntax.RequirementSection;
import org.modewright.tlsf.syntax.TlsfFile;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/**
 * Runs the generated parser once. In place of Xtext's node model, which takes several times the
 * time and memory of the tree, it notes the extent of each element. It stops at the first error.
 */
final class TreeBuilder extends InternalTlsfParser {
  private static final TokenTypes TYPES = new TokenTypes(tokenNames);

  /** The rules between one pair of brackets and the next, and those around the outermost. */
  private static final int MOST_RULES = 4 * Limits.NESTING + 16;

  private static final int RULES_BETWEEN_POLLS = 1 << 14;

  /** The token at which the parser could not go on. */
  static final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int index;

    /** The one keyword or terminal that would have done, or else empty. */
    final String expected;

    final boolean tooDeep;

    Stuck(int index, String expected, boolean tooDeep) {
      super(null, null, false, false);
      this.index = index;
      this.expected = expected;
      this.tooDeep = tooDeep;
    }
  }

  private final TokenList tokens;
  private final Shapes shapes;
  private final Cancellation cancellation;

  // For each rule that is under way: its first token, and the element that it is filling.
  private int[] starts = new int[64];
  private EObject[] elements = new EObject[64];
  private int depth = -1;
  private int rules;

  TreeBuilder(TokenList tokens, boolean sharing, Cancellation cancellation) {
    this(tokens, TYPES.of(tokens), sharing, cancellation);
  }

  private TreeBuilder(TokenList tokens, int[] types, boolean sharing, Cancellation cancellation) {
    super(new TokenCursor(tokens, types), PlainGrammar.access());
    this.tokens = tokens;
    shapes =
        new Shapes(
            types, TYPES.of(Token.Kind.KEYWORD, ";"), TYPES.of(Token.Kind.LABEL, ""), sharing);
    this.cancellation = cancellation;
  }

  /** Throws {@link Stuck} at a syntax error. */
  SyntaxTree build(SourceText source) {
    try {
      return new SyntaxTree(source, tokens, (TlsfFile) entryRuleTlsfFile(), shapes);
    } catch (RecognitionException e) {
      throw new Stuck(e.index, "", false);
    }
  }

  @Override
  public void recover(IntStream stream, RecognitionException e) {
    throw new Stuck(e.index, "", false);
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
    throw new Stuck(stream.index(), type < 0 ? "" : TokenTypes.spelling(tokenNames[type]), false);
  }

  @Override
  protected void enterRule() {
    if (++depth == starts.length) {
      starts = Arrays.copyOf(starts, 2 * depth);
      elements = Arrays.copyOf(elements, 2 * depth);
    }
    if (depth > MOST_RULES) {
      throw new Stuck(input.index(), "", true);
    }
    if (++rules % RULES_BETWEEN_POLLS == 0) {
      cancellation.check();
    }
    starts[depth] = input.index();
    elements[depth] = null;
  }

  @Override
  protected void leaveRule() {
    finishElement();
    depth--;
  }

  private void finishElement() {
    if (elements[depth] != null) {
      // A label belongs to the requirement, and not to its first operand.
      int start = starts[depth] + (tokens.kind(starts[depth]) == Token.Kind.LABEL ? 1 : 0);
      ExtentAdapter.note(elements[depth], start, input.index() - 1);
    }
  }

  private EObject startElement(EClassifier type) {
    finishElement();
    elements[depth] = type.getEPackage().getEFactoryInstance().create((EClass) type);
    return elements[depth];
  }

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    return startElement(rule.getType().getClassifier());
  }

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return createModelElement(rule);
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject previous) {
    return startElement(action.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject previous) {
    EObject element = forceCreateModelElement(action, previous);
    set(element, action.getFeature(), previous, null);
    return element;
  }

  @Override
  protected EObject forceCreateModelElementAndAdd(Action action, EObject previous) {
    EObject element = forceCreateModelElement(action, previous);
    add(element, action.getFeature(), previous, null);
    return element;
  }

  @Override
  protected void set(EObject element, String feature, Object value, String rule) {
    element.eSet(element.eClass().getEStructuralFeature(feature), plain(value));
  }

  @Override
  protected void setWithLastConsumed(EObject element, String feature, Object value, String rule) {
    set(element, feature, value, rule);
  }

  @Override
  protected void setWithLastConsumed(EObject element, String feature, boolean value, String rule) {
    element.eSet(element.eClass().getEStructuralFeature(feature), value);
  }

  @Override
  @SuppressWarnings("unchecked") // The grammar gives each feature values of its own type.
  protected void add(EObject element, String feature, Object value, String rule) {
    Object list = element.eGet(element.eClass().getEStructuralFeature(feature));
    ((InternalEList<Object>) list).addUnique(plain(value));
    if (element instanceof RequirementSection section) {
      input.seek(shapes.add(section, (Expression) value));
    }
  }

  @Override
  protected void addWithLastConsumed(EObject element, String feature, Object value, String rule) {
    add(element, feature, value, rule);
  }

  private static Object plain(Object value) {
    if (value instanceof AntlrDatatypeRuleToken tokens) {
      return tokens.getText();
    }
    return value instanceof org.antlr.runtime.Token token ? token.getText() : value;
  }

  @Override
  protected void registerRules(Grammar grammar) {}

  @Override
  protected void newCompositeNode(EObject grammarElement) {}

  @Override
  protected void newLeafNode(org.antlr.runtime.Token token, EObject grammarElement) {}

  @Override
  protected void afterParserOrEnumRuleCall() {}
}
