package org.modewright.tlsf.resolution;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.extended.Domain;
import org.modewright.tlsf.lexer.Slips;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Symbol.Role;
import org.modewright.tlsf.syntax.Declaration;
import org.modewright.tlsf.syntax.Enumeration;
import org.modewright.tlsf.syntax.SignalDeclaration;
import org.modewright.tlsf.syntax.SignalSection;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Spelling;

/** The declarations of a file, in the order of the text. Enums have names of their own. */
public final class SymbolTable {
  private final SyntaxTree tree;
  private final Findings findings;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<String, Enumeration> enumerations = new LinkedHashMap<>();
  private final List<SignalSection> signalSections;

  /** Collects the declarations, and reports the names that are declared twice. */
  public SymbolTable(SyntaxTree tree, Findings findings) {
    this.tree = tree;
    this.findings = findings;
    GlobalNames names = GlobalNames.of(tree.root());
    signalSections = names.signalSections();
    names.enumerations().forEach(this::addEnumeration);
    for (GlobalNames.Entry entry : names.entries()) {
      if (entry.declaration() instanceof SignalDeclaration signal) {
        addSignal(entry.role(), signal);
      } else {
        add(entry.role(), entry.declaration(), tree.headSpan(entry.declaration()));
      }
    }
  }

  public Collection<Symbol> symbols() {
    return Collections.unmodifiableCollection(symbols.values());
  }

  /** The symbol of that name, or null. */
  public Symbol find(String name) {
    return symbols.get(name);
  }

  /** The symbol of a signal, also of a bit or an element such as {@code level[2]}. */
  public Symbol declaring(String signal) {
    int bracket = signal.indexOf('[');
    return find(bracket < 0 ? signal : signal.substring(0, bracket));
  }

  public Collection<Enumeration> enumerations() {
    return Collections.unmodifiableCollection(enumerations.values());
  }

  public Optional<Enumeration> typeOf(SignalDeclaration signal) {
    return isTyped(signal)
        ? Optional.ofNullable(enumerations.get(typeName(signal)))
        : Optional.empty();
  }

  /** Whether a name stands before the signal's own, be it an enum's or not. */
  public boolean isTyped(SignalDeclaration signal) {
    return tree.token(tree.extent(signal).first() + 1).isName();
  }

  public List<SignalSection> signalSections() {
    return signalSections;
  }

  private String typeName(SignalDeclaration signal) {
    return tree.head(tree.extent(signal));
  }

  private void addEnumeration(Enumeration enumeration) {
    Enumeration first = enumerations.putIfAbsent(enumeration.getName(), enumeration);
    if (first != null) {
      reportTwice(
          enumeration.getName(),
          tree.tokenSpan(tree.extent(enumeration).first() + 1),
          "an enum",
          tree.span(first));
    }
  }

  private void addSignal(Role role, SignalDeclaration signal) {
    int name = tree.extent(signal).first() + (isTyped(signal) ? 1 : 0);
    add(role, signal, tree.tokenSpan(name));
    if (!isTyped(signal) || typeOf(signal).isPresent() || findings.isFullOfErrors()) {
      return;
    }
    SourceSpan span = tree.headSpan(signal);
    Optional<String> meant = Spelling.nearest(typeName(signal), enumerations.keySet());
    String unknown = quote(typeName(signal)) + " is not an enum.";
    if (meant.isPresent() && !tree.startsLine(name)) {
      findings.error(
          "undeclared",
          unknown + " Did you mean " + quote(meant.get()) + "?",
          span,
          Findings.replace(span, meant.get()));
    } else if (tree.startsLine(name)) {
      findings.add(Slips.semicolon(tree.source(), span));
    } else {
      findings.error(
          "undeclared",
          unknown
              + " If it is a signal, a semicolon is missing after it. A Boolean signal needs no"
              + " type.",
          span,
          Findings.insert(span.end(), ";"),
          Findings.remove(quote(typeName(signal)), span));
    }
  }

  /** Whether the name stands where a signal's type does, probably for want of a semicolon. */
  boolean isMistakenForType(String name) {
    for (SignalSection section : signalSections) {
      for (SignalDeclaration signal : section.getSignals()) {
        if (isTyped(signal) && typeOf(signal).isEmpty() && typeName(signal).equals(name)) {
          return true;
        }
      }
    }
    return false;
  }

  private void add(Role role, Declaration declaration, SourceSpan span) {
    Symbol first = symbols.putIfAbsent(declaration.getName(), new Symbol(role, declaration, span));
    if (first != null && !isListedAgain(first.declaration(), declaration)) {
      reportTwice(declaration.getName(), span, first.role().phrase(), first.span());
    }
  }

  /** Several signals may list the same value, each of them once. */
  private static boolean isListedAgain(Declaration first, Declaration second) {
    return first.eContainer() instanceof Domain
        && second.eContainer() instanceof Domain domain
        && domain.getValues().stream()
                .filter(value -> value.getName().equals(second.getName()))
                .count()
            == 1;
  }

  private void reportTwice(String name, SourceSpan span, String what, SourceSpan first) {
    findings.error(
        "duplicate", quote(name) + " is already " + what + ", on line " + first.line() + ".", span);
  }
}
