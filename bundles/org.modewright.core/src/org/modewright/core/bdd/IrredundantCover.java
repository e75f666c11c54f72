package org.modewright.core.bdd;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * Minato and Morreale's irredundant sum of products (Minato, IEICE 1993), left factored as it is
 * found. For some variable x, and with 0 and 1 marking cofactors:
 *
 * <pre>
 * cover(L, U) = !x && c0 || x && c1 || cover(L0 && !c0 || L1 && !c1, U0 && U1)
 * c0 = cover(L0 && !U1, U0)     c1 = cover(L1 && !U0, U1)
 * </pre>
 */
public final class IrredundantCover {
  private record Result(Formula formula, Bdd function) {}

  private final Map<List<Bdd>, Result> done = new HashMap<>();
  private int room;

  private IrredundantCover(int room) {
    this.room = room;
  }

  /**
   * A formula between two functions, of which the lower implies the upper; empty if it takes more
   * splits than given.
   */
  public static Optional<Formula> between(Bdd lower, Bdd upper, int splits) {
    Scope scope = lower.owner().scope();
    IrredundantCover search = new IrredundantCover(splits);
    Formula formula = search.cover(lower, upper).formula();
    scope.keepOnly();
    return search.room < 0 ? Optional.empty() : Optional.of(formula);
  }

  private Result cover(Bdd lower, Bdd upper) {
    Bdds bdds = lower.owner();
    if (lower.isFalse() || upper.isTrue() || room < 0) {
      return new Result(Formulas.constant(!lower.isFalse()), bdds.constant(!lower.isFalse()));
    }
    Result result = done.get(List.of(lower, upper));
    if (result == null) {
      room--;
      Atom atom =
          bdds.position(lower.top()) < bdds.position(upper.top()) ? lower.top() : upper.top();
      Bdd x = bdds.of(atom);
      Bdd lower0 = lower.given(x.not());
      Bdd lower1 = lower.given(x);
      Bdd upper0 = upper.given(x.not());
      Bdd upper1 = upper.given(x);
      Result off = cover(lower0.andNot(upper1), upper0);
      Result on = cover(lower1.andNot(upper0), upper1);
      Result either =
          cover(lower0.andNot(off.function()).or(lower1.andNot(on.function())), upper0.and(upper1));
      result =
          new Result(
              Formulas.or(Formulas.ifThenElse(atom, on.formula(), off.formula()), either.formula()),
              x.ifThenElse(on.function(), off.function()).or(either.function()));
      done.put(List.of(lower, upper), result);
    }
    return result;
  }
}
