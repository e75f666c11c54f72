package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;

/**
 * Proves that a program does what its circuit does, by induction on the steps of a run. The
 * situations are an invariant, and in each of them the statements, run symbolically, read only what
 * is set and end by setting the outputs, the mode and the memory as the circuit does. What is left
 * to the gates is the circuit's own.
 */
final class Equivalence {
  private final Program program;
  private final Behaviour behaviour;
  private final Bdds bdds;

  /** For each variable, the situations in which it now has the value that the circuit gives it. */
  private final Map<Variable, Bdd> right = new HashMap<>();

  private Equivalence(Program program, Behaviour behaviour) {
    this.program = program;
    this.behaviour = behaviour;
    bdds = behaviour.bdds();
  }

  static boolean holds(Program program, Behaviour behaviour) {
    return behaviour.areSituationsInvariant() && new Equivalence(program, behaviour).prove();
  }

  private boolean prove() {
    Bdd all = behaviour.situations();
    Netlist netlist = program.netlist();
    return program.fallback().map(this::canTakeOver).orElse(true)
        && run(program.statements(), all)
        && Stream.of(netlist.outputs(), netlist.mode().stream().toList(), program.memory())
            .flatMap(List::stream)
            .allMatch(variable -> all.implies(rightOf(variable)))
        && netlist.outputs().stream()
            .filter(output -> !program.overflowing().contains(output))
            .allMatch(output -> all.implies(behaviour.of(Behaviour.inRange(output))));
  }

  /** The fallback is the circuit itself, so it needs only the circuit's memory to be right. */
  private boolean canTakeOver(Program.Fallback fallback) {
    return canRead(fallback.condition(), bdds.constant(true))
        && program.memory().containsAll(fallback.gates().memory());
  }

  private boolean run(List<Statement> statements, Bdd path) {
    for (Statement statement : statements) {
      Scope scope = bdds.scope();
      if (!run(statement, path)) {
        return false;
      }
      scope.keepOnly(right.values());
    }
    return true;
  }

  private boolean run(Statement statement, Bdd path) {
    if (statement instanceof Statement.Assign assign) {
      Variable target = assign.target();
      if (!canRead(assign.value(), path)) {
        return false;
      }
      Bdd sets =
          assign.isByGates()
              ? bdds.constant(assign.value().equals(program.netlist().byGates(target).value()))
              : behaviour.sets(target, assign.value());
      right.put(target, path.ifThenElse(sets, rightOf(target)));
      return true;
    }
    if (statement instanceof Statement.FindMode find) {
      right.put(find.mode(), path);
      return findsMode(find.predicates(), path);
    }
    return runFirst(
        statement instanceof Statement.If choice
            ? choice.branches()
            : branches((Statement.Switch) statement),
        path);
  }

  private boolean runFirst(List<Statement.Branch> branches, Bdd path) {
    Bdd left = path;
    for (int i = 0; i < branches.size(); i++) {
      Statement.Branch branch = branches.get(i);
      // The last branch is printed as "else" or "default".
      Expression condition = i == branches.size() - 1 ? Expression.Truth.ON : branch.condition();
      if (!canRead(condition, left)) {
        return false;
      }
      Bdd holds = behaviour.of(condition);
      if (!run(branch.body(), left.and(holds))) {
        return false;
      }
      left = left.andNot(holds);
    }
    return true;
  }

  private static List<Statement.Branch> branches(Statement.Switch choice) {
    List<Statement.Branch> branches = new ArrayList<>();
    for (Statement.Case each : choice.cases()) {
      List<Expression> tests =
          each.codes().stream().map(code -> Expression.is(choice.subject(), code)).toList();
      branches.add(
          new Statement.Branch(
              Expression.junction(false, tests), each.body(), Statement.Note.NONE));
    }
    return branches;
  }

  private boolean findsMode(List<Expression> predicates, Bdd path) {
    List<Expression> wires = program.netlist().modeWires();
    for (int i = 0; i < wires.size(); i++) {
      Expression predicate = predicates.get(i);
      Optional<Bdd> expected = behaviour.of((Expression.Wire) wires.get(i));
      boolean same =
          predicate.equals(wires.get(i))
              || expected.filter(bdd -> path.implies(bdd.iff(behaviour.of(predicate)))).isPresent();
      if (!same || !canRead(predicate, path)) {
        return false;
      }
    }
    return true;
  }

  private boolean canRead(Expression expression, Bdd path) {
    return program.netlist().readBy(List.of(expression)).stream()
        .allMatch(
            variable ->
                switch (variable.role()) {
                  case INPUT, LAST_MODE -> true;
                  case MEMORY -> program.memory().contains(variable);
                  case OUTPUT, MODE, DEFINITION -> path.implies(rightOf(variable));
                });
  }

  private Bdd rightOf(Variable variable) {
    return right.getOrDefault(variable, bdds.constant(false));
  }
}
