package org.modewright.tlsf.expansion;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.SymbolTable;

/**
 * Which inputs may be calculated with as their bare bits. An input that leaves its range breaks a
 * REQUIRE, which excuses ASSERT and GUARANTEE as a whole, so what it then reads as is of no
 * account. That does not hold for PRESET, for INITIALLY, which decides whether PRESET is owed, or
 * for the steps before the breach under strict semantics. There it reads as its greatest value.
 */
final class AssumedRanges {
  private final Info info;
  private final SymbolTable table;
  private final Set<Symbol> withdrawn = new HashSet<>();

  AssumedRanges(Info info, SymbolTable table) {
    this.info = info;
    this.table = table;
  }

  boolean covers(Symbol signal) {
    return signal.role() == Symbol.Role.INPUT
        && !info.strict()
        && !info.finite()
        && !withdrawn.contains(signal);
  }

  /** Takes out the numbers that INITIALLY or PRESET reads, and says whether there were any. */
  boolean withdraw(Specification specification) {
    List<Signal> numbers =
        specification.inputs().stream()
            .filter(input -> input instanceof Ranged && covers(table.declaring(input.name())))
            .toList();
    if (numbers.isEmpty()) {
      return false;
    }
    Set<Atom> read =
        Parts.atoms(
            specification.requirements().stream()
                .filter(
                    each -> each.section() == Section.INITIALLY || each.section() == Section.PRESET)
                .map(Requirement::formula)
                .toList());
    return withdrawn.addAll(
        numbers.stream()
            .filter(number -> !Collections.disjoint(read, number.atoms()))
            .map(number -> table.declaring(number.name()))
            .toList());
  }
}
