package org.modewright.tlsf.repair;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.StepLength;
import org.modewright.tlsf.repair.Numeral.Kind;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.text.Limits;

/** Finds for each number of a conflict the nearest value that removes it. */
final class Bounds {
  private final Trials trials;
  private final Original original;
  private final Optional<StepLength> step;

  /** Each number, with the entries that depend on it. */
  private final Map<Numeral, List<Statement>> numerals = new LinkedHashMap<>();

  Bounds(Trials trials, Numerals finder) {
    this.trials = trials;
    original = trials.original();
    step = original.specification().info().step();
    Map<Integer, Numeral> byOffset = new HashMap<>();
    for (Statement statement :
        Stream.concat(trials.guarantees().stream(), trials.assumptions().stream()).toList()) {
      for (Numeral numeral : finder.of(statement)) {
        Numeral first = byOffset.computeIfAbsent(numeral.span().offset(), unused -> numeral);
        numerals.computeIfAbsent(first, unused -> new ArrayList<>()).add(statement);
      }
    }
  }

  List<Change> find() {
    List<Change> found = new ArrayList<>();
    for (Numeral numeral : numerals.keySet()) {
      for (int direction : new int[] {1, -1}) {
        nearest(numeral, direction).ifPresent(found::add);
      }
    }
    return found;
  }

  private Optional<Change> nearest(Numeral numeral, int direction) {
    BigDecimal quantum = quantum(numeral).multiply(BigDecimal.valueOf(direction));
    BigDecimal room =
        (direction < 0 ? numeral.least() : numeral.most())
            .map(end -> end.subtract(numeral.value()).multiply(BigDecimal.valueOf(direction)))
            .orElseGet(() -> reach(numeral));
    long limit =
        room.divide(quantum.abs(), 0, RoundingMode.FLOOR)
            .min(BigDecimal.valueOf(Long.MAX_VALUE / 4))
            .longValue();
    LongFunction<Change> change =
        distance ->
            change(numeral, numeral.value().add(quantum.multiply(BigDecimal.valueOf(distance))));
    OptionalLong distance = Bisection.least(limit, each -> trials.removes(change.apply(each)));
    return distance.stream().mapToObj(change).findFirst();
  }

  /** The least difference that counts: a step, or the last decimal of the conflict's thresholds. */
  private BigDecimal quantum(Numeral numeral) {
    int decimals =
        numeral.kind() != Kind.THRESHOLD
            ? 0
            : numerals.keySet().stream().mapToInt(each -> each.value().scale()).max().orElse(0);
    return BigDecimal.ONE.movePointLeft(Math.max(0, decimals));
  }

  /** How far away a value is still worth trying. */
  private BigDecimal reach(Numeral numeral) {
    if (numeral.kind() == Kind.THRESHOLD) {
      Stream<BigDecimal> ranges =
          original.specification().signals().stream()
              .flatMap(signal -> signal.asNumber().stream())
              .map(number -> BigDecimal.valueOf(number.lastCode()));
      return Stream.concat(
              ranges,
              numerals.keySet().stream()
                  .map(each -> each.value().abs().multiply(BigDecimal.valueOf(2))))
          .reduce(BigDecimal.ONE, BigDecimal::max);
    }
    // No deadline is long enough unless "eventually" is.
    if (numeral.unlimited().isPresent() && !numerals.get(numeral).get(0).section().isAssumption()) {
      boolean possible = trials.removes(Change.Bound.unexplained(numeral.unlimited().get()));
      return possible
          ? BigDecimal.valueOf(Limits.WINDOW).subtract(numeral.value())
          : BigDecimal.ZERO;
    }
    return BigDecimal.valueOf(trials.horizon() + (long) trials.guarantees().size());
  }

  private Change change(Numeral numeral, BigDecimal value) {
    List<Statement> statements = numerals.get(numeral).stream().distinct().toList();
    boolean up = value.compareTo(numeral.value()) > 0;
    String subject =
        numeral.constant().map(name -> name + ", the ").orElse("the ")
            + numeral.kind().noun()
            + " of "
            + original.name(statements)
            + (numeral.constant().isPresent() ? "," : "");
    boolean counts =
        numeral.kind() != Kind.THRESHOLD
            && numeral.unit().isEmpty()
            && numeral.constant().isEmpty();
    String written = numeral.write(value, step);
    String amount = written + (counts ? " " + Durations.word("steps", value) : "");
    String description =
        (up ? "Raise " : "Lower ")
            + subject
            + " from "
            + original.source().text(numeral.span())
            + " to "
            + written
            + (up ? ": it needs at least " : ": it can be at most ")
            + amount;
    BigDecimal larger = value.abs().max(numeral.value().abs());
    boolean near =
        larger.compareTo(value.subtract(numeral.value()).abs().multiply(BigDecimal.valueOf(2)))
            >= 0;
    return new Change.Bound(
        new Edit(numeral.span().offset(), numeral.span().length(), written),
        statements,
        description,
        (near || numeral.kind() == Kind.DEADLINE ? Ranks.NEAR_BOUND : Ranks.FAR_BOUND)
            + numeral.kind().ordinal());
  }
}
