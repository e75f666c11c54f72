package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.sentence.Expr;

/** Finds the names in expressions. */
final class Names {
  private Names() {}

  /** Those that need a declaration, from left to right. */
  static List<Expr.Name> in(Expr expression) {
    List<Expr.Name> names = new ArrayList<>();
    expression.forEach(
        each -> {
          if (each instanceof Expr.Name name && !name.written().equals("FTP")) {
            names.add(name);
          }
        });
    return names;
  }

  /** The function that the expression is a call of. */
  static Optional<Builtin> builtin(Expr expression) {
    return expression instanceof Expr.Call call
        ? Builtin.inSentences(call.function().written())
        : Optional.empty();
  }
}
