package org.modewright.tlsf.parser;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.TokenList;
import org.modewright.tlsf.syntax.RequirementSection;
import org.modewright.tlsf.syntax.TlsfFile;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.SourceText;

/**
 * The EMF model of a file, and where each of its elements stands. Its cross-references are not
 * linked: the name that one refers to is the {@link #head} of its element.
 */
public final class SyntaxTree {
  private final SourceText source;
  private final TokenList tokens;
  private final TlsfFile root;
  private final Shapes shapes;

  /** The elements in these tokens stand for those that come so many tokens later. */
  private final Extent shifted;

  private final int shift;

  SyntaxTree(SourceText source, TokenList tokens, TlsfFile root, Shapes shapes) {
    this(source, tokens, root, shapes, new Extent(0, 0), 0);
  }

  private SyntaxTree(
      SourceText source,
      TokenList tokens,
      TlsfFile root,
      Shapes shapes,
      Extent shifted,
      int shift) {
    this.source = source;
    this.tokens = tokens;
    this.root = root;
    this.shapes = shapes;
    this.shifted = shifted;
    this.shift = shift;
  }

  /** All of the section's requirements, in order. */
  public List<Occurrence> requirements(RequirementSection section) {
    return shapes.in(section);
  }

  /** The tree in which the elements of the requirement's shape stand where the requirement does. */
  public SyntaxTree at(Occurrence requirement) {
    return new SyntaxTree(
        source,
        tokens,
        root,
        shapes,
        ExtentAdapter.extentOf(requirement.shape()),
        requirement.shift());
  }

  public SourceText source() {
    return source;
  }

  public TlsfFile root() {
    return root;
  }

  public Token token(int index) {
    return tokens.get(index);
  }

  public Extent extent(EObject element) {
    Extent own = ExtentAdapter.extentOf(element);
    return shift != 0 && shifted.first() <= own.first() && own.last() <= shifted.last()
        ? own.shifted(shift)
        : own;
  }

  /** The keyword, name or number that an extent starts with. */
  public String head(Extent extent) {
    return tokens.symbol(extent.first());
  }

  public SourceSpan span(EObject element) {
    return span(extent(element));
  }

  public SourceSpan span(Extent extent) {
    int start = token(extent.first()).offset();
    return source.span(start, token(extent.last()).end() - start);
  }

  public SourceSpan tokenSpan(int index) {
    return span(Extent.ofToken(index));
  }

  /** The keyword or name that an element starts with. */
  public SourceSpan headSpan(EObject element) {
    return tokenSpan(extent(element).first());
  }

  /** A statement with its semicolon, if it has one. */
  public SourceSpan statementSpan(EObject statement) {
    Extent extent = extent(statement);
    int next = extent.last() + 1;
    return span(token(next).is(";") ? new Extent(extent.first(), next) : extent);
  }

  /** The text of an extent, as a message quotes it. */
  public String quote(Extent extent) {
    return Findings.quote(source.text(span(extent)));
  }

  /** Whether a line ends between the token and the one before it. */
  public boolean startsLine(int index) {
    return source.line(token(index).offset()) > source.line(token(index - 1).end());
  }
}
