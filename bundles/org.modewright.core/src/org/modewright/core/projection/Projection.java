package org.modewright.core.projection;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.core.task.DeepStack;

/**
 * The part of a specification that one mode must meet, as a specification of its own.
 *
 * @param specification holds no source positions, so it is equal after an edit that does not affect
 *     it
 * @param comments where each of its requirements came from, by index
 * @param wiring how its controller fits into the composed one
 * @param notes paragraphs for the comment at the top
 * @param legend what each signal means that the original lacks
 */
public record Projection(
    Mode mode,
    Specification specification,
    List<String> comments,
    Wiring wiring,
    List<String> notes,
    Map<Atom, String> legend) {
  /**
   * What a projection's signals stand for.
   *
   * @param carried the extra inputs, each as a predicate on the original's signals and on registers
   * @param raised the outputs that it lacks and that are on; the others that it lacks are off
   * @param entry the steps that are the mode's
   * @param order its signals in an order that keeps BDDs small, or none
   */
  public record Wiring(
      Map<Atom, Formula> carried, List<Atom> raised, Formula entry, List<Atom> order) {}

  public Projection {
    comments = List.copyOf(comments);
    notes = List.copyOf(notes);
    legend = ImmutableMap.copyOf(legend);
  }

  /** One without notes or a legend. */
  public Projection(Mode mode, Specification specification, List<String> comments, Wiring wiring) {
    this(mode, specification, comments, wiring, List.of(), Map.of());
  }

  /** The projection as a plain TLSF file. */
  public String text() {
    return DeepStack.call(() -> TlsfWriter.commented(specification, comments, notes, legend));
  }
}
