package org.modewright.tlsf.reader;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.text.Findings;

/** Warns of signals that nothing uses, and of those that other formats cannot tell apart. */
final class SignalCheck {
  private SignalCheck() {}

  static void check(
      Specification specification, SyntaxTree tree, SymbolTable table, Findings findings) {
    for (Signal signal : specification.signals()) {
      Symbol symbol = table.declaring(signal.name());
      if (!symbol.isUsed()) {
        String role = symbol.role() == Symbol.Role.INPUT ? "Input " : "Output ";
        findings.warning(
            "unused-signal",
            role + quote(symbol.name()) + " is never used.",
            signal.span(),
            Findings.remove(quote(symbol.name()), statementOf(symbol, tree)));
      }
    }
    Set<String> singles = new HashSet<>();
    for (Signal signal : specification.signals()) {
      if (signal instanceof Signal.Bit) {
        singles.add(signal.name());
      }
    }
    for (Signal signal : specification.signals()) {
      for (Atom bit : signal instanceof Signal.Bit ? List.<Atom>of() : signal.atoms()) {
        if (singles.contains(bit.flatName())) {
          findings.warning(
              "name-collision",
              quote(bit.flatName())
                  + " is also the name that "
                  + quote(bit.name())
                  + " gets in a controller and in other tools. Rename one of them.",
              table.find(bit.flatName()).span());
        }
      }
    }
  }

  /** A signal's declaration, with its type and its semicolon. */
  static SourceSpan statementOf(Symbol signal, SyntaxTree tree) {
    return tree.statementSpan(signal.statement());
  }
}
