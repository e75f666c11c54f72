package org.modewright.core.number;

import com.google.common.base.Suppliers;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/** The comparisons of numbers in a specification, found by the formulas that they expand to. */
public final class Comparisons {
  public static final Comparisons NONE = new Comparisons(List.of());

  private final List<Comparison> written;
  private final Map<Formula, Comparison> byFormula = new HashMap<>();
  private final Supplier<List<List<Atom>>> interleaved =
      Suppliers.memoize(() -> Interleaving.of(all()));

  /** Of several with one formula, the first counts. */
  public Comparisons(Collection<Comparison> comparisons) {
    Map<List<Object>, Comparison> byText = new LinkedHashMap<>();
    for (Comparison comparison : comparisons) {
      byText.putIfAbsent(List.of(comparison.toString(), comparison.formula()), comparison);
      byFormula.putIfAbsent(comparison.formula(), comparison);
    }
    written = List.copyOf(byText.values());
    written.forEach(each -> byFormula.putIfAbsent(Formulas.not(each.formula()), each.negated()));
  }

  /** In the order of the text. */
  public List<Comparison> all() {
    return written;
  }

  /** The comparison that the formula is, or is the negation of, turned so that it is that. */
  public Optional<Comparison> find(Formula formula) {
    return Optional.ofNullable(byFormula.get(formula));
  }

  /** Whether the formula's parts are mere bits, which mean nothing to the user. */
  public boolean contains(Formula formula) {
    return byFormula.containsKey(formula);
  }

  /**
   * For each set of numbers that meet in comparisons, directly or through others, their bits in an
   * order that keeps BDDs small; see {@link Interleaving}.
   */
  public List<List<Atom>> interleavedBits() {
    return interleaved.get();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Comparisons same && byFormula.keySet().equals(same.byFormula.keySet());
  }

  @Override
  public int hashCode() {
    return byFormula.keySet().hashCode();
  }
}
