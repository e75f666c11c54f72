package org.modewright.tlsf.resolution;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.lexer.Slips;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Symbol.Role;
import org.modewright.tlsf.syntax.Block;
import org.modewright.tlsf.syntax.Declaration;
import org.modewright.tlsf.syntax.Definition;
import org.modewright.tlsf.syntax.EnumValue;
import org.modewright.tlsf.syntax.Enumeration;
import org.modewright.tlsf.syntax.Global;
import org.modewright.tlsf.syntax.GlobalSection;
import org.modewright.tlsf.syntax.Main;
import org.modewright.tlsf.syntax.MainSection;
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
  private final List<SignalSection> signalSections = new ArrayList<>();

  /** Collects the declarations, and reports the names that are declared twice. */
  public SymbolTable(SyntaxTree tree, Findings findings) {
    this.tree = tree;
    this.findings = findings;
    for (Block block : tree.root().getBlocks()) {
      if (block instanceof Global global) {
        for (GlobalSection section : global.getSections()) {
          addGlobals(section);
        }
      } else if (block instanceof Main main) {
        for (MainSection section : main.getSections()) {
          if (section instanceof SignalSection signals) {
            signalSections.add(signals);
          }
        }
      }
    }
    for (SignalSection section : signalSections) {
      for (SignalDeclaration signal : section.getSignals()) {
        addSignal(section.getKind().equals("INPUTS") ? Role.INPUT : Role.OUTPUT, signal);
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

  List<SignalSection> signalSections() {
    return signalSections;
  }

  private String typeName(SignalDeclaration signal) {
    return tree.head(tree.extent(signal));
  }

  private void addGlobals(GlobalSection section) {
    Role role = section.getKind().equals("PARAMETERS") ? Role.PARAMETER : Role.DEFINITION;
    for (Enumeration enumeration : section.getEnumerations()) {
      Enumeration first = enumerations.putIfAbsent(enumeration.getName(), enumeration);
      if (first != null) {
        reportTwice(
            enumeration.getName(),
            tree.tokenSpan(tree.extent(enumeration).first() + 1),
            "an enum",
            tree.span(first));
      }
      for (EnumValue value : enumeration.getValues()) {
        add(Role.ENUM_VALUE, value, tree.headSpan(value));
      }
    }
    for (Definition definition : section.getDefinitions()) {
      add(role, definition, tree.headSpan(definition));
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
    if (first != null) {
      reportTwice(declaration.getName(), span, first.role().phrase(), first.span());
    }
  }

  private void reportTwice(String name, SourceSpan span, String what, SourceSpan first) {
    findings.error(
        "duplicate", quote(name) + " is already " + what + ", on line " + first.line() + ".", span);
  }
}
