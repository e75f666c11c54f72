package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Substitution;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Quantity;
import org.modewright.core.phrase.English;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.text.Findings;

/**
 * Finds the divisions by zero that matter. In an expansion made for this, a comparison whose
 * divisor is zero takes the value of a probe, a free variable. It matters if a probe can decide a
 * requirement within the invariants, which it cannot in {@code d != 0 -> n / d > 1}.
 */
final class Divisions {
  private record Site(Comparison comparison, Extent extent) {}

  /** A signal, a probe or a temporal formula, so many steps from now. */
  private record Timed(Formula formula, int step) {}

  private final boolean probing;
  private final Map<Atom, Site> sites = new LinkedHashMap<>();
  private final Map<Timed, Formula> flattened = new HashMap<>();
  private final Map<Atom, Timed> variables = new HashMap<>();
  private final Deque<Formula> roots = new ArrayDeque<>();

  Divisions(boolean probing) {
    this.probing = probing;
  }

  /** Whether the range of some divisor includes zero. */
  boolean areSuspect() {
    return !sites.isEmpty();
  }

  /** What stands for the comparison in this expansion. */
  Formula watched(Comparison comparison, Formula formula, Extent extent) {
    Formula undefined = Formulas.or(comparison.left().undefined(), comparison.right().undefined());
    if (undefined.isFalse()) {
      return formula;
    }
    Atom probe = Atom.named("?" + sites.size());
    sites.put(probe, new Site(comparison, extent));
    return probing ? Formulas.ifThenElse(undefined, probe, formula) : formula;
  }

  /** Reports each division that matters in the specification, which has to have the probes. */
  void check(Specification probed, SyntaxTree tree, Findings findings, Cancellation cancellation) {
    for (boolean assumptions : new boolean[] {true, false}) {
      List<Formula> invariants = new ArrayList<>();
      for (Requirement requirement : probed.requirements()) {
        boolean assumed = requirement.section().isAssumption();
        if (assumed == assumptions) {
          roots.add(requirement.formula());
        }
        // The system must not make an assumption meaningless by breaking its own rules.
        if (assumed || !assumptions) {
          invariants.addAll(invariantsOf(requirement));
        }
      }
      for (Mode mode : assumptions ? List.<Mode>of() : probed.modes()) {
        roots.add(mode.predicate());
        mode.entry()
            .ifPresent(entry -> roots.add(Formulas.and(mode.predicate(), entry.condition())));
      }
      flattened.clear();
      SatSolver sat = new SatSolver(cancellation);
      Set<Integer> constrained = new HashSet<>();
      while (!roots.isEmpty()) {
        Formula root = roots.poll();
        Formula flat = hasProbe(root) ? flatten(root, 0) : Formula.TRUE;
        Set<Atom> atoms = Parts.atoms(flat);
        for (Atom atom : atoms) {
          int step = variables.get(atom).step();
          if (constrained.add(step)) {
            invariants.forEach(invariant -> sat.add(flatten(invariant, step)));
          }
        }
        for (Atom atom : atoms) {
          Timed probe = variables.get(atom);
          Site site = sites.get(probe.formula());
          if (site != null && sat.allows(dependence(flat, atom))) {
            findings.error(
                "division-by-zero",
                message(site, probe.step(), probed, sat),
                tree.span(site.extent()));
          }
        }
      }
    }
  }

  private List<Formula> invariantsOf(Requirement requirement) {
    List<Formula> parts = new ArrayList<>();
    for (Formula part : Parts.conjuncts(requirement.formula())) {
      boolean always = part.is(Operator.GLOBALLY);
      Formula body = always ? part.operand(0) : part;
      if ((always || requirement.section().isInvariant())
          && body.isPredicate()
          && !hasProbe(body)) {
        parts.add(body);
      }
    }
    return parts;
  }

  private boolean hasProbe(Formula formula) {
    return !Collections.disjoint(sites.keySet(), Parts.atoms(formula));
  }

  private static Formula dependence(Formula formula, Atom atom) {
    return Formulas.iff(
        Substitution.fixing(Map.of(atom, true)).apply(formula),
        Formulas.not(Substitution.fixing(Map.of(atom, false)).apply(formula)));
  }

  /**
   * A predicate on copies of the signals. An operator over many steps becomes a variable, and its
   * operands are checked on their own.
   */
  private Formula flatten(Formula formula, int step) {
    Timed timed = new Timed(formula, step);
    Formula flat = formula.isConstant() ? formula : flattened.get(timed);
    if (flat != null) {
      return flat;
    }
    if (formula instanceof Window window
        && window.from() == window.to()
        && !window.kind().isPast()) {
      flat = flatten(window.body(), step + window.to());
    } else if (formula instanceof Window || formula instanceof Atom) {
      flat = variable(timed);
    } else if (formula.equals(Past.STARTED) && step > 0) {
      flat = Formula.TRUE;
    } else if (formula.is(Operator.NEXT)) {
      flat = flatten(formula.operand(0), step + 1);
    } else if (formula.is(Operator.YESTERDAY) && !formula.operand(0).isTrue()) {
      flat = Formulas.and(flatten(Past.STARTED, step), flatten(formula.operand(0), step - 1));
    } else if (formula.operator().isTemporal()) {
      flat = variable(timed);
    } else {
      flat = formula.with(formula.operands().stream().map(part -> flatten(part, step)).toList());
    }
    flattened.put(timed, flat);
    return flat;
  }

  private Atom variable(Timed timed) {
    Atom variable = Atom.named("#" + variables.size());
    variables.put(variable, timed);
    roots.addAll(timed.formula().parts());
    return variable;
  }

  /** Words the case that the solver has just found. */
  private String message(Site site, int step, Specification probed, SatSolver sat) {
    Set<Atom> on = new HashSet<>();
    sat.solution(variables.keySet())
        .forEach(
            (variable, value) -> {
              if (value) {
                on.add(variable);
              }
            });
    Comparison comparison = site.comparison();
    Formula undefined = Formulas.or(comparison.left().undefined(), comparison.right().undefined());
    Map<Integer, Set<Atom>> involved = new TreeMap<>();
    Set<Timed> high = new HashSet<>();
    for (Atom variable : Parts.atoms(flatten(undefined, step))) {
      Timed timed = variables.get(variable);
      if (timed.formula() instanceof Atom bit) {
        involved.computeIfAbsent(timed.step(), unused -> new HashSet<>()).add(bit);
      }
    }
    on.forEach(variable -> high.add(variables.get(variable)));
    List<String> clauses = new ArrayList<>();
    involved.forEach(
        (at, bits) -> {
          for (Signal signal : probed.signals()) {
            if (!Collections.disjoint(bits, signal.atoms())) {
              Set<Atom> set =
                  signal.atoms().stream()
                      .filter(bit -> high.contains(new Timed(bit, at)))
                      .collect(Collectors.toSet());
              String name =
                  (at > step ? "next(" : "prev(").repeat(Math.abs(at - step))
                      + signal.name()
                      + ")".repeat(Math.abs(at - step));
              clauses.add(
                  name + " is " + signal.valueName(set).orElseGet(() -> signal.bitsOn(set)));
            }
          }
        });
    List<Quantity> divisors =
        Stream.concat(
                comparison.left().suspectDivisors().stream(),
                comparison.right().suspectDivisors().stream())
            .toList();
    return "This divides by zero"
        + (clauses.isEmpty() ? "" : " when " + English.list(clauses))
        + ". Put "
        + quote(
            divisors.stream()
                .map(divisor -> divisor + " != 0")
                .distinct()
                .collect(Collectors.joining(" && ")))
        + " in the requirement's condition, or rule that case out.";
  }
}
