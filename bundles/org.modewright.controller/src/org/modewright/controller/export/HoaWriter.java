package org.modewright.controller.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.CircuitFunctions;
import org.modewright.core.bdd.StateList;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.task.Cancellation;

/**
 * Writes the reachable states as a Mealy machine in the Hanoi Omega-Automata format, with the
 * outputs as controllable propositions. Each label fixes every output, given the inputs.
 */
final class HoaWriter {
  /** The tools that read HOA hold every state and edge in memory, and hardly cope with more. */
  private static final int MOST_STATES = 20_000;

  private static final int MOST_MEGABYTES = 64;

  /** After so many characters, the states so far tell the size of those that are waiting. */
  private static final int SAMPLE = 1 << 20;

  /** They may be smaller, so only a size so many times the limit ends the work early. */
  private static final int MARGIN = 2;

  private final Controller controller;
  private final Circuit circuit;
  private final Cancellation cancellation;
  private final Bdds bdds;
  private final HoaLabels labels;
  private final StateList states = new StateList();
  private final StringBuilder body = new StringBuilder();

  private final CircuitFunctions functions;

  HoaWriter(Controller controller, Cancellation cancellation) {
    this.controller = controller;
    this.circuit = controller.circuit();
    this.cancellation = cancellation;
    this.bdds = new Bdds(inputsByFirstUse(), cancellation);
    this.functions = new CircuitFunctions(circuit, bdds);
    this.labels = new HoaLabels(controller.specification().atoms());
  }

  String write() {

    for (int state = 0; state < states.size(); state++) {
      body.append("State: ").append(state).append('\n');
      functions.enter(states.get(state));
      boolean whole =
          states.split(
              bdds.constant(true),
              circuit.latches().stream().map(functions::of).toList(),
              (target, inputs) -> {
                writeEdge(inputs, target);
                return states.size() <= MOST_STATES;
              });
      if (!whole) {
        throw new TooLargeException("it has more than " + MOST_STATES + " states");
      }
      long expected = (long) body.length() * states.size() / (state + 1);
      if (body.length() > SAMPLE && expected > MARGIN * ((long) MOST_MEGABYTES << 20)) {
        throw tooLong();
      }
    }
    StringBuilder text = new StringBuilder("HOA: v1\n");
    text.append("name: ").append(quoted(controller.specification().info().title()));
    text.append("\ntool: \"Modewright\"\nStates: ").append(states.size());
    text.append("\nStart: 0\nAP: ").append(controller.specification().atoms().size());
    Map<Atom, String> names = controller.specification().flatNames();
    controller.specification().atoms().forEach(atom -> text.append(" " + quoted(names.get(atom))));
    text.append("\ncontrollable-AP:");
    circuit.outputs().forEach(atom -> text.append(' ').append(labels.of(atom)));
    text.append('\n').append(labels.definitions());
    text.append("acc-name: all\nAcceptance: 0 t\n");
    text.append("properties: trans-labels explicit-labels deterministic\n--BODY--\n");
    return text.append(body).append("--END--\n").toString();
  }

  /** Inputs that meet in a gate should be neighbours in the BDDs. */
  private List<Atom> inputsByFirstUse() {
    List<Integer> used = new ArrayList<>();
    circuit.gates().forEach(gate -> used.addAll(List.of(gate.left() / 2, gate.right() / 2)));
    for (int variable = 1; variable <= circuit.inputs().size(); variable++) {
      used.add(variable);
    }
    return used.stream()
        .filter(variable -> variable > 0 && variable <= circuit.inputs().size())
        .distinct()
        .map(variable -> circuit.inputs().get(variable - 1))
        .toList();
  }

  private void writeEdge(Bdd inputs, int target) {
    cancellation.check();
    List<Formula> label = new ArrayList<>(List.of(inputs.toFormula()));
    for (int i = 0; i < circuit.outputs().size(); i++) {
      Atom output = circuit.outputs().get(i);
      Bdd on = functions.of(circuit.drivers().get(i)).given(inputs);
      label.add(
          Formulas.or(
              Formulas.and(on.toFormula(), output),
              Formulas.and(on.not().toFormula(), Formulas.not(output))));
    }
    body.append('[')
        .append(labels.of(Formulas.and(label)))
        .append("] ")
        .append(target)
        .append('\n');
    if (body.length() + labels.definitions().length() > MOST_MEGABYTES << 20) {
      throw tooLong();
    }
  }

  private static TooLargeException tooLong() {
    return new TooLargeException("its transitions would take more than " + MOST_MEGABYTES + " MB");
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[\"\\\\]", "\\\\$0").replaceAll("[\\s\\p{Cntrl}]+", " ") + '"';
  }
}
