package org.modewright.core.projection;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.automaton.Pastification;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.PastRewriter;
import org.modewright.core.logic.Substitution;
import org.modewright.core.logic.Window;

/**
 * Replaces past operators by inputs. A projection starts in the middle of a run, so it must be told
 * what happened before; and as an input, a memory needs no past operator, which few solvers take.
 */
final class PastInputs {
  /**
   * An input that tells of earlier steps, and is off at the first step of a run.
   *
   * @param meaning the formula about the signals' past that it equals
   * @param law what holds at every step, in future operators alone
   */
  record Memory(Atom input, Formula meaning, Formula law) {}

  private final ProjectionNames vocabulary;
  private final Pastification pastification = new Pastification();
  private final PastRewriter rewriter = new PastRewriter(unused -> true, this::ofPastOperator);
  private final Map<Atom, Memory> memories = new LinkedHashMap<>();

  private boolean postpones;

  PastInputs(ProjectionNames vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Each after those that its law reads. */
  Map<Atom, Memory> memories() {
    return memories;
  }

  /**
   * Whether some formula is now judged later than it was written, since it looks back at the
   * future.
   */
  boolean postpones() {
    return postpones;
  }

  /** Puts the past operators back. */
  Substitution meanings() {
    return Substitution.of(Maps.transformValues(memories, Memory::meaning));
  }

  /** The formula on these inputs. Only a past operator above an unbounded future one stays. */
  Formula replace(Formula formula) {
    return rewriter.apply(formula);
  }

  private Formula ofPastOperator(Formula formula) {
    if (formula.hasFuture()) {
      int delay = formula.lookahead();
      postpones = true;
      return formula.isBounded()
          ? Window.later(delay, replace(pastification.ago(formula, delay)))
          : formula;
    }
    if (formula instanceof Window window) {
      return ofWindow(window);
    }
    Formula left = formula.operand(0);
    Formula right = formula.operand(formula.operands().size() - 1);
    return switch (formula.operator()) {
      case HISTORICALLY -> Formulas.not(replace(Past.once(Formulas.not(left))));
      case TRIGGERED -> Formulas.not(replace(Past.since(Formulas.not(left), Formulas.not(right))));
      case YESTERDAY -> {
        Formula value = replace(left);
        Atom input = vocabulary.fresh(left.isTrue() ? "started" : "was_" + vocabulary.stem(left));
        yield add(input, formula, Formulas.iff(Formulas.next(input), value));
      }
      default -> {
        Formula kept = formula.is(Operator.ONCE) ? Formula.TRUE : replace(left);
        Formula start = replace(right);
        Atom input = vocabulary.fresh("since_" + vocabulary.stem(right));
        Formula now = Formulas.or(start, Formulas.and(kept, input));
        add(
            input,
            Formula.of(Operator.YESTERDAY, formula),
            Formulas.iff(Formulas.next(input), now));
        yield now;
      }
    };
  }

  /** The law leaves the input open until the window lies wholly within the projection's run. */
  private Formula ofWindow(Window window) {
    Formula body = replace(window.body());
    int from = window.from();
    int to = window.to();
    if (from == 0) {
      Formula earlier = replace(Window.of(window.kind(), 1, to, window.body()));
      return Formulas.apply(window.kind().junction(), List.of(body, earlier));
    }
    boolean once = window.kind() == Window.Kind.ONCE;
    String stem = vocabulary.stem(window.body());
    if (from == to) {
      Atom input = vocabulary.fresh(stem + "_" + to + "_steps_ago");
      return add(input, window, Formulas.iff(Window.later(to, input), body));
    }
    Atom input = vocabulary.fresh((once ? "recently_" : "steadily_") + stem);
    Formula ahead = Window.of(once ? Window.Kind.GLOBALLY : Window.Kind.FINALLY, from, to, input);
    Formula span = Window.of(once ? Window.Kind.FINALLY : Window.Kind.GLOBALLY, 0, to - from, body);
    Formula last = Window.later(to, input);
    return add(
        input,
        window,
        once
            ? Formulas.and(Formulas.implies(body, ahead), Formulas.implies(last, span))
            : Formulas.and(Formulas.implies(ahead, body), Formulas.implies(span, last)));
  }

  private Atom add(Atom input, Formula meaning, Formula law) {
    memories.put(input, new Memory(input, meaning, law));
    return input;
  }
}
