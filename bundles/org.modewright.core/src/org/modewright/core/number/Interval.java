package org.modewright.core.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The numbers between two bounds, either of which may be missing. */
public record Interval(Optional<Bound> lower, Optional<Bound> upper) {
  /** One end of an interval. */
  public record Bound(BigDecimal value, boolean inclusive) {
    public Bound {
      value = value.stripTrailingZeros();
      value = value.setScale(Math.max(value.scale(), 0));
    }

    @Override
    public String toString() {
      return value.toPlainString();
    }
  }

  /** Its one number, if it has no other. */
  public Optional<BigDecimal> point() {
    return lower.filter(bound -> lower.equals(upper)).map(Bound::value);
  }

  /** That the subject lies in it, as TLSF comparisons that all hold. */
  public List<String> comparisons(String subject) {
    if (point().isPresent()) {
      return List.of(subject + " == " + lower.get());
    }
    List<String> comparisons = new ArrayList<>();
    lower.ifPresent(bound -> comparisons.add(subject + (bound.inclusive ? " >= " : " > ") + bound));
    upper.ifPresent(bound -> comparisons.add(subject + (bound.inclusive ? " <= " : " < ") + bound));
    return comparisons;
  }

  /** What follows "is": "200", "above 200", "from 100 to 200", "above 0.5 and below 2". */
  @Override
  public String toString() {
    if (point().isPresent()) {
      return lower.get().toString();
    }
    if (lower.filter(Bound::inclusive).isPresent() && upper.filter(Bound::inclusive).isPresent()) {
      return "from " + lower.get() + " to " + upper.get();
    }
    List<String> words = new ArrayList<>();
    lower.ifPresent(bound -> words.add((bound.inclusive ? "at least " : "above ") + bound));
    upper.ifPresent(bound -> words.add((bound.inclusive ? "at most " : "below ") + bound));
    return words.isEmpty() ? "any number" : String.join(" and ", words);
  }
}
