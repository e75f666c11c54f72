package org.modewright.core.game;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.task.Cancellation;

/**
 * The Zielonka tree of an Emerson-Lei condition (Zielonka, TCS 1998), with equal subtrees shared. A
 * node stands for a set of colours. Its children are the largest subsets that the other player
 * wins, if they are all that a run sees infinitely often.
 */
final class ZielonkaTree {
  /**
   * A subset of a node's colours.
   *
   * @param outside the steps, and {@code leaving} the predicate, of the colours that it lacks
   */
  record Branch(Node node, Bdd outside, Formula leaving) {}

  /** A node, whose children are made when first asked for. */
  final class Node {
    private final Set<Atom> absent;
    private final boolean winning;
    private List<Branch> branches;

    private Node(Set<Atom> absent) {
      this.absent = absent;
      winning = accepted.holdsFor(absent::contains);
    }

    private Node(boolean winning) {
      absent = Set.of();
      this.winning = winning;
      branches = List.of();
    }

    /** The condition that every run meets, or none. */
    Node leaf(boolean met) {
      return new Node(met);
    }

    /** The node for those of its colours that the steps have. */
    Node among(Bdd steps) {
      Set<Atom> missing = new HashSet<>(absent);
      colours.forEach(
          (predicate, colour) -> {
            if (!absent.contains(colour) && !steps.intersects(stepsOf.get(colour))) {
              missing.add(colour);
            }
          });
      return node(missing);
    }

    /** Whether some path down from here has so many branches. */
    boolean reaches(int depth) {
      return depth == 0 || branches().stream().anyMatch(branch -> branch.node().reaches(depth - 1));
    }

    /** Whether the system wins a run that sees just these colours infinitely often. */
    boolean isWinning() {
      return winning;
    }

    List<Formula> leaving() {
      return branches().stream().map(Branch::leaving).toList();
    }

    List<Branch> branches() {
      if (branches == null) {
        branches = children(this);
      }
      return branches;
    }
  }

  private final GameGraph graph;

  /** For each colour's predicate, a variable that says that the colour is absent. */
  private final Map<Formula, Atom> colours = new LinkedHashMap<>();

  private final Map<Atom, Bdd> stepsOf = new HashMap<>();
  private final Bdd accepted;
  private final Map<Set<Atom>, Node> nodes = new HashMap<>();

  ZielonkaTree(GameGraph graph, Acceptance acceptance, Cancellation cancellation) {
    this.graph = graph;
    Map<Bdd, Formula> alike = new HashMap<>();
    Formula condition =
        acceptance.over(
            letter -> {
              Bdd steps = graph.of(letter);
              if (steps.isConstant()) {
                return Formulas.constant(steps.isTrue());
              }
              Formula predicate =
                  alike.computeIfAbsent(steps, unused -> graph.automaton().predicate(letter));
              return Formulas.not(
                  colours.computeIfAbsent(
                      predicate, unused -> Atom.named("#colour" + colours.size())));
            });
    colours.forEach(
        (predicate, colour) -> stepsOf.put(colour, graph.bdds().of(predicate).pinned()));
    accepted = new Bdds(List.copyOf(colours.values()), cancellation).of(condition);
  }

  Node root() {
    return node(Set.of());
  }

  /** Whether the condition is true of all runs, or of none. */
  boolean isConstant() {
    return accepted.isConstant();
  }

  private Node node(Set<Atom> absent) {
    return nodes.computeIfAbsent(absent, Node::new);
  }

  /** The solution with fewest variables on lacks fewest colours; it then rules out its subsets. */
  private List<Branch> children(Node parent) {
    Bdds sets = accepted.owner();
    List<Branch> branches = new ArrayList<>();
    Bdd left =
        (parent.winning ? accepted.not() : accepted).and(sets.of(Formulas.and(parent.absent)));
    while (!left.isFalse()) {
      Set<Atom> absent = left.pickOn();
      left = left.andNot(sets.of(Formulas.and(absent)));
      Formula leaving =
          Formulas.or(
              Maps.filterValues(
                      colours, colour -> absent.contains(colour) && !parent.absent.contains(colour))
                  .keySet());
      branches.add(new Branch(node(absent), graph.bdds().of(leaving).pinned(), leaving));
    }
    return List.copyOf(branches);
  }
}
