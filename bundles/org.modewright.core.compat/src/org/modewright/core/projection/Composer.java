package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.game.Game;
import org.modewright.core.game.Netlist;
import org.modewright.core.game.Takeover;
import org.modewright.core.logic.Atom;
import org.modewright.core.monitor.Monitor;

/**
 * Joins the projections' controllers into one. After any step of a mode's controller some entry
 * condition holds again, its own if it could go on. So every step is taken as a first step: the
 * monitor's registers are the only memory needed, besides which mode is running.
 *
 * @deprecated use {@link ModeComposition}
 */
@Deprecated
public final class Composer {
  /** A projection and its controller. */
  public record Part(Projection projection, Circuit controller) {}

  private final Netlist netlist;
  private final CircuitBuilder builder;
  private final Map<Atom, List<Integer>> outputs = new HashMap<>();

  private Composer(Monitor monitor) {
    netlist = new Netlist(monitor);
    builder = netlist.builder();
    monitor.outputs().forEach(output -> outputs.put(output, new ArrayList<>()));
  }

  /**
   * A Mealy controller. It stays in its mode while it can, and then enters the first that it can.
   */
  public static Circuit compose(Entries entries, List<Part> parts) {
    Game game = entries.game();
    Composer composer = new Composer(game.arena().monitor());
    int unanswered = composer.connect(parts);
    Netlist netlist = composer.netlist;
    List<Integer> drivers =
        netlist.monitor().outputs().stream()
            .map(output -> composer.builder.or(composer.outputs.get(output)))
            .toList();
    return netlist.close(
        Takeover.isNeeded(game, entries.isForcing())
            ? Takeover.forGood(
                game,
                netlist,
                composer.builder.or(unanswered, Takeover.unsettledFault(game, netlist)),
                drivers)
            : Takeover.atFaultyStart(game, netlist, drivers));
  }

  /** Returns the literal of a step that no mode answers. */
  private int connect(List<Part> parts) {
    List<Integer> open =
        parts.stream().map(part -> netlist.condition(part.projection().wiring().entry())).toList();
    List<Integer> running = parts.stream().map(unused -> builder.latch()).toList();
    // Taking the first claim even among the running lets any state heal, which helps induction.
    List<Integer> chosen = new ArrayList<>(Collections.nCopies(parts.size(), Circuit.FALSE));
    int unanswered = Circuit.TRUE;
    for (boolean staying : new boolean[] {true, false}) {
      for (int i = 0; i < parts.size(); i++) {
        int claims = staying ? builder.and(running.get(i), open.get(i)) : open.get(i);
        chosen.set(i, builder.or(chosen.get(i), builder.and(unanswered, claims)));
        unanswered = builder.and(unanswered, CircuitBuilder.not(claims));
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      builder.setNext(running.get(i), chosen.get(i));
      drive(parts.get(i), chosen.get(i));
    }
    return unanswered;
  }

  private void drive(Part part, int chosen) {
    Projection.Wiring wiring = part.projection().wiring();
    List<Integer> answer =
        builder.firstStep(
            part.controller(),
            input -> netlist.condition(wiring.carried().getOrDefault(input, input)));
    List<Atom> own = part.controller().outputs();
    for (int i = 0; i < own.size(); i++) {
      if (outputs.containsKey(own.get(i))) {
        outputs.get(own.get(i)).add(builder.and(chosen, answer.get(i)));
      }
    }
    wiring.raised().forEach(output -> outputs.get(output).add(chosen));
  }
}
