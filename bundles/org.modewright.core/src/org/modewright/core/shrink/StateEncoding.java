package org.modewright.core.shrink;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.task.Cancellation;

/** Turns an explicit machine back into circuits, one for each way of coding its states. */
final class StateEncoding {
  /** Trying more than one coding pays for small machines. */
  private static final int FEW_STATES = 24;

  /** With a latch for each of more states, the circuit is hard to verify. */
  private static final int MAX_ONE_HOT = 15;

  /** With more inputs the logic within a state outweighs its coding. */
  private static final int FEW_INPUTS = 10;

  /** The BDD steps for one coding: some hundredths of a second, and a little for each state. */
  private static final int BUDGET = 300_000;

  private static final int BUDGET_PER_STATE = 3_000;

  private final List<MealyState> rows;
  private final Circuit original;
  private final boolean moore;
  private final List<Atom> inputOrder;
  private final Cancellation cancellation;

  StateEncoding(List<MealyState> rows, Circuit original, boolean moore, Cancellation cancellation) {
    this.rows = rows;
    this.original = original;
    this.moore = moore;
    this.cancellation = cancellation;
    inputOrder =
        rows.get(0).care().owner().order().stream()
            .filter(Set.copyOf(original.inputs())::contains)
            .toList();
  }

  List<Circuit> circuits() {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(rows.size() - 1);
    List<Circuit> circuits = new ArrayList<>();
    encode(bits, StateEncoding::binary, true).ifPresent(circuits::add);
    boolean small = rows.size() <= FEW_STATES && inputOrder.size() <= FEW_INPUTS;
    if (bits > 0 && small) {
      encode(bits, StateEncoding::binary, false).ifPresent(circuits::add);
    }
    if (bits > 1 && small) {
      encode(bits, state -> binary(state ^ (state >> 1)), true).ifPresent(circuits::add);
      if (rows.size() <= MAX_ONE_HOT) {
        circuits.add(oneHot());
      }
    }
    // With the two above, these are all the codings of four states that really differ.
    if (bits == 2) {
      encode(bits, state -> binary(state % 2 == 1 ? 4 - state : state), true)
          .ifPresent(circuits::add);
    }
    return circuits;
  }

  private static BitSet binary(int code) {
    return BitSet.valueOf(new long[] {code});
  }

  /** Unused codes and inputs that do not matter are don't-cares. */
  private Optional<Circuit> encode(int bits, IntFunction<BitSet> codes, boolean stateFirst) {
    List<Atom> latches =
        IntStream.range(0, bits).mapToObj(bit -> Atom.named("#code" + bit)).toList();
    List<Atom> order = new ArrayList<>(inputOrder);
    order.addAll(stateFirst ? 0 : order.size(), Lists.reverse(latches));
    Bdds bdds = new Bdds(order, cancellation);
    return bdds.within(
        BUDGET + (long) BUDGET_PER_STATE * rows.size(), () -> encode(bdds, latches, codes));
  }

  private Circuit encode(Bdds bdds, List<Atom> latches, IntFunction<BitSet> codes) {
    int bits = latches.size();
    Map<Bdd, Bdd> imported = new HashMap<>();
    List<Bdd> used = new ArrayList<>();
    List<Bdd> care = new ArrayList<>();
    List<List<Bdd>> outputs = lists(original.outputs().size());
    List<List<Bdd>> next = lists(bits);
    for (int state = 0; state < rows.size(); state++) {
      BitSet code = codes.apply(state);
      Bdd here = bdds.cube(Maps.toMap(latches, latch -> code.get(latches.indexOf(latch))));
      UnaryOperator<Bdd> inState =
          inputs ->
              here.and(imported.computeIfAbsent(inputs, unused -> bdds.of(inputs.toFormula())));
      MealyState row = rows.get(state);
      used.add(here);
      care.add(inState.apply(row.care()));
      row.outputs().forEach((output, on) -> outputs.get(output).add(inState.apply(on)));
      row.successors()
          .forEach(
              (successor, inputs) ->
                  codes.apply(successor).stream()
                      .forEach(bit -> next.get(bit).add(inState.apply(inputs))));
    }
    CircuitBuilder builder = new CircuitBuilder(original.inputs());
    Map<Atom, Integer> state = Maps.toMap(latches, unused -> builder.latch());
    ToIntFunction<Formula> gates =
        builder.translator(atom -> state.containsKey(atom) ? state.get(atom) : builder.input(atom));
    Bdd matters = bdds.or(care);
    for (int bit = 0; bit < bits; bit++) {
      builder.setNext(
          state.get(latches.get(bit)),
          gates.applyAsInt(bdds.or(next.get(bit)).smallestGiven(matters).toFormula()));
    }
    Bdd outputsMatter = moore ? bdds.or(used) : matters;
    return builder.build(
        original.outputs(),
        outputs.stream()
            .map(terms -> gates.applyAsInt(bdds.or(terms).smallestGiven(outputsMatter).toFormula()))
            .toList());
  }

  /** A latch for each state but the first, which is the one in which all are off. */
  private Circuit oneHot() {
    CircuitBuilder builder = new CircuitBuilder(original.inputs());
    List<Integer> active =
        new ArrayList<>(rows.stream().skip(1).map(unused -> builder.latch()).toList());
    active.add(0, CircuitBuilder.not(builder.or(active)));
    ToIntFunction<Formula> gates = builder.translator(builder::input);
    ToIntFunction<Function<MealyState, Bdd>> function =
        condition -> {
          Map<Integer, List<Integer>> statesByCondition = new LinkedHashMap<>();
          for (int state = 0; state < rows.size(); state++) {
            MealyState row = rows.get(state);
            Bdd inputs = condition.apply(row);
            int literal =
                gates.applyAsInt(
                    (inputs.isConstant() ? inputs : inputs.smallestGiven(row.care())).toFormula());
            statesByCondition
                .computeIfAbsent(literal, unused -> new ArrayList<>())
                .add(active.get(state));
          }
          return builder.or(
              statesByCondition.entrySet().stream()
                  .map(
                      each ->
                          builder.and(
                              each.getKey(),
                              each.getValue().size() == rows.size()
                                  ? Circuit.TRUE
                                  : builder.or(each.getValue())))
                  .toList());
        };
    for (int state = 1; state < rows.size(); state++) {
      int target = state;
      builder.setNext(
          active.get(state),
          function.applyAsInt(
              row -> row.successors().getOrDefault(target, row.care().owner().constant(false))));
    }
    return builder.build(
        original.outputs(),
        IntStream.range(0, original.outputs().size())
            .mapToObj(output -> function.applyAsInt(row -> row.output(output)))
            .toList());
  }

  private static List<List<Bdd>> lists(int count) {
    return Stream.<List<Bdd>>generate(ArrayList::new).limit(count).toList();
  }
}
