package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.monitor.Check;

/**
 * Finds the checks that a mode has to look at, among thousands of exclusions between others'
 * outputs.
 */
final class CheckIndex {
  private final List<Check> checks;
  private final BitSet always = new BitSet();

  /** The checks that hold unless this atom, or another of theirs, is on. */
  private final Map<Atom, List<Integer>> wokenBy = new HashMap<>();

  CheckIndex(List<Check> checks) {
    this.checks = checks;
    Substitution allOff = new Substitution(atom -> Formula.FALSE);
    for (int i = 0; i < checks.size(); i++) {
      Formula condition = checks.get(i).condition();
      if (allOff.apply(condition).isTrue()) {
        for (Atom atom : Parts.atoms(condition)) {
          wokenBy.computeIfAbsent(atom, unused -> new ArrayList<>()).add(i);
        }
      } else {
        always.set(i);
      }
    }
  }

  /** The checks, in order, without those that surely hold because all their atoms are fixed off. */
  List<Check> given(Map<Atom, Boolean> fixed) {
    BitSet chosen = (BitSet) always.clone();
    wokenBy.forEach(
        (atom, indices) -> {
          if (fixed.getOrDefault(atom, true)) {
            indices.forEach(chosen::set);
          }
        });
    return chosen.stream().mapToObj(checks::get).toList();
  }
}
