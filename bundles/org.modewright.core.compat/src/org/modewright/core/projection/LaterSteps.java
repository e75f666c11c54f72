package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.monitor.Monitor;
import org.modewright.core.spec.Section;

/**
 * The steps of a mode after its first, at which the registers are known from the mode's own past.
 */
final class LaterSteps {
  private static final long SHORT = 12;
  private static final long FEW_REPEATS = 60;

  private final Monitor monitor;
  private final ModeView view;
  private final Draft draft;
  private final Tenses tenses;
  private final Atom done;
  private final Substitution known;
  private final UnaryOperator<Formula> spelledOut;
  private final UnaryOperator<Formula> withHelpers;

  /** An output that stands for a register, and for all others that are set to the same value. */
  record Helper(Atom output, Atom register, Formula value) {}

  private final Map<Formula, Helper> helpers = new LinkedHashMap<>();

  /** The constant registers have that value after every step of the mode. */
  LaterSteps(
      Monitor monitor,
      ModeView view,
      Draft draft,
      Tenses tenses,
      Atom done,
      Map<Atom, Boolean> constant) {
    this.monitor = monitor;
    this.view = view;
    this.draft = draft;
    this.tenses = tenses;
    this.done = done;
    known = Substitution.fixing(constant);
    spelledOut =
        tenses.rewriter(
            new Substitution(register -> setTo(register, Long.MAX_VALUE)), Formulas::next);
    withHelpers =
        tenses.rewriter(new Substitution(register -> setTo(register, SHORT)), Formulas::next);
  }

  /** The predicate on the next step's registers and signals, as a formula on this step. */
  Formula ahead(Formula predicate) {
    return spelledOut.apply(known.apply(predicate));
  }

  /** The same for a predicate that may read a register many times: long contents get a helper. */
  Formula aheadBriefly(Formula predicate) {
    return predicate.length() <= FEW_REPEATS
        ? ahead(predicate)
        : withHelpers.apply(known.apply(predicate));
  }

  /**
   * The rule that the formula, which looks one step ahead, holds unless the mode is done by then.
   */
  Formula unlessDone(Formula formula) {
    if (formula.isTrue()) {
      return formula;
    }
    List<Formula> now = new ArrayList<>();
    List<Formula> next = new ArrayList<>(List.of(done));
    List<Formula> mixed = new ArrayList<>();
    for (Formula part : Parts.disjuncts(formula)) {
      if (part.is(Operator.NEXT)) {
        next.add(part.operand(0));
      } else {
        (part.isPredicate() ? now : mixed).add(part);
      }
    }
    return Formulas.implies(
        Formulas.noneOf(now), Formulas.or(Formulas.next(Formulas.or(next)), Formulas.or(mixed)));
  }

  /** Defines the helper outputs that the rules so far use, and those that they use in turn. */
  void defineHelpers(FirstStep first) {
    for (int defined = 0; defined < helpers.size(); ) {
      for (Helper helper : helpers().subList(defined, helpers.size())) {
        define(helper.output(), helper.value(), first);
        defined++;
      }
    }
  }

  private void define(Atom helper, Formula value, FirstStep first) {
    if (tenses.isPresent(value)) {
      draft.add(
          Section.ASSERT,
          Formulas.implies(Formulas.not(done), Formulas.iff(helper, value)),
          helper.name() + " abbreviates a condition on which a hand-over depends");
    } else {
      String comment =
          helper.name() + " keeps track of a requirement that spans more than two steps";
      first.add(Formulas.iff(helper, first.withCarried(value)), comment);
      draft.add(
          Section.ASSERT, unlessDone(Formulas.iff(Formulas.next(helper), ahead(value))), comment);
    }
  }

  List<Helper> helpers() {
    return List.copyOf(helpers.values());
  }

  private Formula setTo(Atom register, long longest) {
    Formula value = view.of(monitor.registers().get(register));
    if (tenses.isPresent(value) && value.length() <= longest) {
      return value;
    }
    return helpers
        .computeIfAbsent(
            value,
            unused -> new Helper(draft.newOutput("memory" + (helpers.size() + 1)), register, value))
        .output();
  }
}
