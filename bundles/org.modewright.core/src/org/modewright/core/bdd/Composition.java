package org.modewright.core.bdd;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;

/**
 * Replaces variables by functions, all at once. Keep and reuse it: cached results belong to the
 * instance. It is usable for as long as the functions are.
 */
public final class Composition implements UnaryOperator<Bdd> {
  private final Bdds bdds;
  private final Variables replaced;
  private final Bdd[] functions;

  public Composition(Bdds bdds, Map<Atom, Bdd> replacements) {
    this.bdds = bdds;
    functions = new Bdd[bdds.table.variableCount() + 1];
    replacements.forEach(
        (atom, function) -> {
          if (bdds.has(atom)) {
            functions[bdds.variable(atom)] = function;
          }
        });
    replaced = bdds.variables(replacements.keySet().stream().filter(bdds::has).toList());
  }

  @Override
  public Bdd apply(Bdd function) {
    return bdds.compute(() -> bdds.operations.compose(function.edge(), this));
  }

  Variables replaced() {
    return replaced;
  }

  int edge(int variable) {
    return functions[variable].edge();
  }
}
