package org.modewright.tlsf.resolution;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.lexer.Slips;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.syntax.Reference;
import org.modewright.tlsf.syntax.SignalDeclaration;
import org.modewright.tlsf.syntax.SignalSection;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Spelling;

/** Works out what was meant by a name that nothing declares. */
public final class UnknownNames {
  private static final String CODE = "undeclared";
  private static final int MOST_CANDIDATES = 5_000;

  private final SyntaxTree tree;
  private final SymbolTable table;
  private final Variables variables;

  UnknownNames(SyntaxTree tree, SymbolTable table, Variables variables) {
    this.tree = tree;
    this.table = table;
    this.variables = variables;
  }

  /**
   * The problem with a name in a sentence.
   *
   * @param complaint follows the name in the message
   * @param others what may be meant, besides the declarations
   * @param declarable whether it stands where a signal could
   */
  public static Problem inSentence(
      SyntaxTree tree,
      SymbolTable table,
      String name,
      SourceSpan span,
      String complaint,
      List<String> others,
      boolean declarable) {
    UnknownNames unknown = new UnknownNames(tree, table, new Variables());
    List<String> candidates = new ArrayList<>(others);
    table.symbols().stream()
        .limit(MOST_CANDIDATES)
        .forEach(symbol -> candidates.add(symbol.name()));
    return unknown.undeclared(
        name,
        span,
        complaint,
        unknown.busBit(name).or(() -> Spelling.nearest(name, candidates)),
        declarable);
  }

  Problem explain(String name, Reference reference) {
    SourceSpan span = tree.headSpan(reference);

    List<String> candidates = new ArrayList<>(variables.namesAt(reference));
    if (reference.isCall()) {
      Builtin.ofFormulas().map(Builtin::word).forEach(candidates::add);
    }
    table.symbols().stream()
        .limit(MOST_CANDIDATES)
        .forEach(symbol -> candidates.add(symbol.name()));
    Optional<String> nearest = Spelling.nearest(name, candidates);
    if (nearest.filter(name::equalsIgnoreCase).isEmpty()) {
      if (Vocabulary.PREFIX.contains(name)) {
        String advice =
            reference.getIndex() == null
                ? ""
                : " Square brackets hold steps or an index: a formula goes in parentheses.";
        return Problem.error(
            "missing-operand",
            "An expression is missing after " + tree.quote(tree.extent(reference)) + "." + advice,
            span);
      }
      Optional<String> keywords = keywords(name, reference).or(() -> split(name, reference));
      if (keywords.isPresent()) {
        return Slips.keyword(name, span, keywords.get());
      }
    }
    Optional<String> meant = busBit(name).or(() -> primed(name)).or(() -> nearest);
    boolean declarable = !reference.isCall() && reference.getIndex() == null;
    return undeclared(name, span, " is not declared.", meant, declarable);
  }

  private Problem undeclared(
      String name, SourceSpan span, String complaint, Optional<String> meant, boolean declarable) {
    List<Fix> fixes = new ArrayList<>();
    meant.ifPresent(other -> fixes.add(Findings.replace(span, other)));
    if (declarable) {
      declaration(name, "INPUTS", "an input").ifPresent(fixes::add);
      declaration(name, "OUTPUTS", "an output").ifPresent(fixes::add);
    }
    String message =
        quote(name)
            + complaint
            + meant.map(other -> " Did you mean " + quote(other) + "?").orElse("");
    return Problem.error(CODE, message, span, fixes.toArray(Fix[]::new));
  }

  /** A word such as {@code in} or {@code next} is an operator only if an operand follows it. */
  private Optional<String> keywords(String name, Reference reference) {
    Token next = tree.token(tree.extent(reference).first() + 1);
    boolean operand =
        next.isName()
            || next.kind() == Token.Kind.NUMBER
            || next.is("(")
            || next.is("!")
            || Vocabulary.TEMPORAL.contains(next.symbol());
    return Vocabulary.keywordsMeantBy(name)
        .filter(meant -> operand || Vocabulary.LITERALS.contains(meant));
  }

  /** {@code X a} for {@code a'}, as other languages write the next value. */
  private Optional<String> primed(String name) {
    String plain = name.substring(0, name.length() - 1);
    return name.endsWith("'") && table.find(plain) != null && table.find(plain).isSignal()
        ? Optional.of("X " + plain)
        : Optional.empty();
  }

  /** {@code G F a} for {@code GFa}. */
  private Optional<String> split(String name, Reference reference) {
    StringBuilder operators = new StringBuilder();
    for (int i = 0;
        i < Math.min(name.length() - 1, 20) && "GFX".indexOf(name.charAt(i)) >= 0;
        i++) {
      operators.append(name.charAt(i)).append(' ');
      String rest = name.substring(i + 1);
      if (table.find(rest) != null || variables.find(rest, reference).isPresent()) {
        return Optional.of(operators + rest);
      }
    }
    return Optional.empty();
  }

  /** {@code x[0]} for {@code x_0}, its name in other formats. */
  private Optional<String> busBit(String name) {
    int cut = name.lastIndexOf('_');
    Symbol bus =
        cut > 0 && name.substring(cut + 1).matches("[0-9]+")
            ? table.find(name.substring(0, cut))
            : null;
    return bus != null
            && bus.declaration() instanceof SignalDeclaration signal
            && (signal.getWidth() != null || table.isTyped(signal))
        ? Optional.of(bus.name() + "[" + name.substring(cut + 1) + "]")
        : Optional.empty();
  }

  private Optional<Fix> declaration(String name, String keyword, String what) {
    for (SignalSection section : table.signalSections()) {
      if (section.getKind().equals(keyword)) {
        int brace = tree.extent(section).first() + 1;
        String indent = " ".repeat(tree.tokenSpan(brace + 1).column() - 1);
        String before = tree.startsLine(brace + 1) ? tree.source().lineEnd() + indent : " ";
        Edit edit = new Edit(tree.token(brace).end(), 0, before + name + ";");
        return Optional.of(new Fix("Declare " + quote(name) + " as " + what, edit));
      }
    }
    return Optional.empty();
  }
}
