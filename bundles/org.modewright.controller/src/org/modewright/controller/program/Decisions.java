package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.MinimalSubset;

/** Finds the statements that set variables as the circuit does, in a given set of situations. */
final class Decisions {

  /** A longer chain of branches is no easier to read than the gates. */
  private static final int MOST_BRANCHES = 64;

  /** With more branches, trying each as the next one would cost too much. */
  private static final int MOST_REORDERED = 6;

  /** What a part that is left to the gates counts as, so that any readable form is preferred. */
  private static final long SIZE_OF_GATES = 1_000_000;

  /** A value, and the situations in which it is the right one. */
  private record Option(Expression value, Bdd fits) {}

  /** A branch of a decision list, and the situations in which it is taken. */
  private record Arm(Expression condition, Expression value, Bdd taken) {}

  private final Behaviour behaviour;
  private final Bdds bdds;
  private final Vocabulary vocabulary;
  private final Budget budget;

  Decisions(Behaviour behaviour, Vocabulary vocabulary, Budget budget) {
    this.behaviour = behaviour;
    this.vocabulary = vocabulary;
    this.budget = budget;
    bdds = behaviour.bdds();
  }

  /** How much there is to read. */
  static long size(List<Statement> statements) {
    return Statement.expressions(statements).flatMap(Expression::reads).count()
        + SIZE_OF_GATES * gates(statements);
  }

  /** How many assignments are left to the gates. */
  static long gates(List<Statement> statements) {
    return Statement.assignments(statements).filter(Statement.Assign::isByGates).count();
  }

  /** Sets the target, and reads no output but the ready ones. Leaves it to the gates if need be. */
  Statement set(Variable target, Bdd situations, Set<Variable> ready) {
    Optional<Statement> found = Optional.empty();
    if (behaviour.knows(target)) {
      Scope scope = bdds.scope();
      found = budget.attempt(() -> derive(target, situations, ready));
      scope.keepOnly();
    }
    return found.orElseGet(() -> behaviour.netlist().byGates(target));
  }

  /** Sets the targets one after another. */
  List<Statement> set(List<Variable> targets, Bdd situations, Set<Variable> ready) {
    Set<Variable> known = new HashSet<>(ready);
    List<Statement> statements = new ArrayList<>();
    for (Variable target : targets) {
      statements.add(set(target, situations, known));
      known.add(target);
    }
    return statements;
  }

  /** Sets the outputs that define the modes, with a branch for each mode that may come next. */
  Optional<Statement> moveFrom(long source, List<Variable> targets, Bdd from, Set<Variable> ready) {
    Variable mode = behaviour.netlist().mode().orElseThrow();
    Function<Set<Atom>, List<Expression>> modeAt =
        on -> List.of(Expression.constant(mode, behaviour.codeSet(mode, on)));
    Scope scope = bdds.scope();
    Optional<Statement> found =
        budget
            .attempt(
                () ->
                    options(mode, from, modeAt)
                        .flatMap(
                            all ->
                                list(
                                    all,
                                    Expression.constant(mode, source),
                                    from,
                                    words(targets, ready))))
            .map(
                arms ->
                    new Statement.If(
                        arms.stream()
                            .map(
                                arm ->
                                    new Statement.Branch(
                                        arm.condition(),
                                        set(targets, arm.taken(), ready),
                                        move(source, (Expression.Code) arm.value())))
                            .toList()));
    scope.keepOnly();
    return found;
  }

  private static Statement.Note move(long source, Expression.Code target) {
    String name = ((Type.Choice) target.of().type()).names().get(target.code());
    String words =
        name == null ? "in no mode" : (source == target.code() ? "stays in " : "to ") + name;
    return new Statement.Note(words, List.of());
  }

  private Optional<Statement> derive(Variable target, Bdd situations, Set<Variable> ready) {
    Optional<Expression> copy =
        behaviour.netlist().meanings().source(target).map(Expression.Read::new);
    if (copy.isPresent()
        && copy.get().reads().allMatch(behaviour::knows)
        && situations.implies(behaviour.sets(target, copy.get()))) {
      return Optional.of(assign(target, copy.get()));
    }
    if (target.isFlag()) {
      Bdd on = behaviour.functions(target).get(0);
      return Conditions.between(
              situations.and(on), situations.andNot(on), words(List.of(target), ready))
          .map(term -> assign(target, term.expression()));
    }
    // An output usually keeps its value, and a timer usually rests.
    Variable last = behaviour.netlist().meanings().lastValues().get(target);
    Expression kept = last == null ? Expression.constant(target, 0) : new Expression.Read(last);
    return options(target, situations, on -> vocabulary.values(target, on, ready))
        .flatMap(options -> list(options, kept, situations, words(List.of(target), ready)))
        .map(arms -> arms.stream().map(arm -> plainest(target, arm)).toList())
        .map(arms -> arms.size() == 1 ? assign(target, arms.get(0).value()) : choice(target, arms));
  }

  private Function<List<Atom>, Vocabulary.Words> words(
      List<Variable> targets, Set<Variable> ready) {
    return atoms -> vocabulary.about(targets, atoms, ready);
  }

  /** With a constant for its value, if that is the same wherever it is taken. */
  private Arm plainest(Variable target, Arm arm) {
    Expression constant =
        Expression.constant(target, behaviour.codeSet(target, arm.taken().pickOn()));
    return arm.taken().implies(behaviour.sets(target, constant))
        ? new Arm(arm.condition(), constant, arm.taken())
        : arm;
  }

  private static Statement assign(Variable target, Expression value) {
    return new Statement.Assign(target, value, Statement.Note.NONE);
  }

  private static Statement choice(Variable target, List<Arm> arms) {
    return new Statement.If(
        arms.stream()
            .map(
                arm ->
                    new Statement.Branch(
                        arm.condition(), List.of(assign(target, arm.value())), Statement.Note.NONE))
            .toList());
  }

  /** Covers the situations greedily, each time with the value that is right in the most. */
  private Optional<List<Option>> options(
      Variable target, Bdd situations, Function<Set<Atom>, List<Expression>> values) {
    List<Option> options = new ArrayList<>();
    Bdd left = situations;
    while (!left.isFalse()) {
      if (options.size() == MOST_BRANCHES) {
        return Optional.empty();
      }
      Set<Atom> situation = left.pickOn();
      Option best = null;
      double most = -1;
      for (Expression value : values.apply(situation)) {
        Bdd fits = behaviour.sets(target, value);
        double share = fits.holdsFor(situation::contains) ? Density.of(left.and(fits)) : -1;
        if (share > most) {
          best = new Option(value, fits);
          most = share;
        }
      }
      options.add(best);
      left = left.andNot(best.fits());
    }
    return Optional.of(MinimalSubset.of(options, some -> situations.implies(anyOf(some))));
  }

  /** Puts the option with the shortest condition first, and the one for the usual value last. */
  private Optional<List<Arm>> list(
      List<Option> options,
      Expression usual,
      Bdd situations,
      Function<List<Atom>, Vocabulary.Words> words) {
    List<Option> left = new ArrayList<>(options);
    List<Arm> arms = new ArrayList<>();
    Bdd open = situations;
    while (left.size() > 1) {
      Option next = null;
      Term shortest = null;
      for (Option option : left) {
        if (option.value().equals(usual) || (next != null && left.size() > MOST_REORDERED)) {
          continue;
        }
        Bdd needed =
            open.andNot(anyOf(left.stream().filter(each -> !each.equals(option)).toList()));
        Optional<Term> term = Conditions.between(needed, open.andNot(option.fits()), words);
        if (term.isPresent() && (shortest == null || term.get().size() < shortest.size())) {
          next = option;
          shortest = term.get();
        }
      }
      if (next == null) {
        return Optional.empty();
      }
      left.remove(next);
      if (open.implies(shortest.holds())) {
        left = List.of(next);
      } else if (open.intersects(shortest.holds())) {
        arms.add(new Arm(shortest.expression(), next.value(), open.and(shortest.holds())));
        open = open.andNot(shortest.holds());
      }
    }
    arms.add(new Arm(Expression.Truth.ON, left.get(0).value(), open));
    return Optional.of(arms);
  }

  private Bdd anyOf(List<Option> options) {
    return bdds.or(options.stream().map(Option::fits).toList());
  }
}
