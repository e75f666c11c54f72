package org.modewright.core.shrink;

import java.util.Map;
import org.modewright.core.bdd.Bdd;

/**
 * One state of an explicit Mealy machine, as functions of the inputs.
 *
 * @param care the inputs after which anything is still owed
 * @param outputs by index, those that are ever on; each is off outside care, unless constant
 * @param successors by state number; they partition care
 */
record MealyState(Bdd care, Map<Integer, Bdd> outputs, Map<Integer, Bdd> successors) {
  Bdd output(int index) {
    return outputs.getOrDefault(index, care.owner().constant(false));
  }
}
