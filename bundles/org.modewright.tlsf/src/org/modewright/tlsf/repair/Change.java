package org.modewright.tlsf.repair;

import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Section;
import org.modewright.tlsf.rewrite.Statement;

/**
 * One small edit that a repair is made of. Its offsets are those of the text as the user has it.
 */
sealed interface Change {
  /** A whole sentence, without its full stop. */
  String description();

  /** Lower is better. */
  int rank();

  /** The entries whose meaning it changes. */
  List<Statement> statements();

  /** What it has in common with the changes that settle other conflicts in the same spirit. */
  Policy policy();

  /** Ways to settle conflicts. */
  enum Policy {
    LATER_GIVES_WAY,
    EARLIER_GIVES_WAY,
    EXCEPTION,
    ASSUMPTION,
    BOUND
  }

  /**
   * A rule no longer applies where a condition holds.
   *
   * @param onOutputs whether the system has a say in the condition
   */
  record Exemption(
      Site site, Formula condition, boolean onOutputs, Policy policy, String description, int rank)
      implements Change {
    @Override
    public List<Statement> statements() {
      return List.of(site.statement());
    }
  }

  /** New entries, without their semicolons. */
  record Assumption(Section section, List<String> entries, String description, int rank)
      implements Change {
    Assumption(Section section, String entry, String description, int rank) {
      this(section, List.of(entry), description, rank);
    }

    @Override
    public List<Statement> statements() {
      return List.of();
    }

    @Override
    public Policy policy() {
      return Policy.ASSUMPTION;
    }
  }

  /** Another number in place of one that is written. */
  record Bound(Edit edit, List<Statement> statements, String description, int rank)
      implements Change {
    /** An edit that serves a trial, and is never offered. */
    static Bound unexplained(Edit edit) {
      return new Bound(edit, List.of(), "", 0);
    }

    @Override
    public Policy policy() {
      return Policy.BOUND;
    }
  }
}
