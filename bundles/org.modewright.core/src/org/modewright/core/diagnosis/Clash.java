package org.modewright.core.diagnosis;

import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Requirement;

/**
 * What happens in a conflict's run, as data. The conflict's sentence tells the same.
 *
 * @param moves what the environment does to bring it about, the earliest first
 * @param demands those that meet at the last step; if the run ends in a loop, the one never met
 * @param missingFairness predicates on the inputs: assuming {@code G F} of each ends the conflict
 * @param alsoBroken guarantees outside the conflict that the run could not keep on its way
 */
public record Clash(
    List<Move> moves,
    List<Demand> demands,
    List<Formula> missingFairness,
    List<Requirement> alsoBroken) {
  public static final Clash UNKNOWN = new Clash(List.of(), List.of(), List.of(), List.of());

  /**
   * One demand.
   *
   * @param rule the part of the requirement that makes it
   * @param since the step at which that part was triggered
   * @param condition a predicate on the outputs of the last step; in a loop, what stays owed
   */
  public record Demand(Requirement requirement, Implication rule, int since, Formula condition) {}

  public Clash {
    moves = List.copyOf(moves);
    alsoBroken = List.copyOf(alsoBroken);
    demands = List.copyOf(demands);
    missingFairness = List.copyOf(missingFairness);
  }
}
