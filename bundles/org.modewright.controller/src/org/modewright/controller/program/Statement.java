package org.modewright.controller.program;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.modewright.core.spec.Requirement;

/** A statement of a program. */
public sealed interface Statement {
  /** Sets a variable; memory, for the next step. */
  record Assign(Variable target, Expression value, Note note) implements Statement {
    public boolean isByGates() {
      return value.walk().anyMatch(Expression.Wire.class::isInstance);
    }
  }

  /** Takes the first branch whose condition holds. That of the last always does. */
  record If(List<Branch> branches) implements Statement {
    public If {
      branches = List.copyOf(branches);
    }
  }

  /** Takes the case with the subject's code, or else the last. */
  record Switch(Variable subject, List<Case> cases) implements Statement {
    public Switch {
      cases = List.copyOf(cases);
    }
  }

  /** Sets the current mode to the first whose predicate holds, or to none. */
  record FindMode(Variable mode, List<Expression> predicates) implements Statement {
    public FindMode {
      predicates = List.copyOf(predicates);
    }
  }

  /** A branch of an {@link If}. */
  record Branch(Expression condition, List<Statement> body, Note note) {
    public Branch {
      body = List.copyOf(body);
    }
  }

  /** A case of a {@link Switch}. */
  record Case(List<Long> codes, List<Statement> body) {
    public Case {
      codes = List.copyOf(codes);
      body = List.copyOf(body);
    }
  }

  /**
   * What a reviewer is told of a statement. No proof covers it.
   *
   * @param move the change of mode, in words; may be empty
   * @param reasons the requirements that another value would break, in some of its situations
   */
  record Note(String move, List<Requirement> reasons) {
    public static final Note NONE = new Note("", List.of());

    public Note {
      reasons =
          reasons.stream()
              .distinct()
              .sorted(Comparator.comparingInt(requirement -> requirement.span().offset()))
              .toList();
    }

    Note and(Note other) {
      return new Note(move, Stream.concat(reasons.stream(), other.reasons.stream()).toList());
    }
  }

  /** The statements, and all that are nested in them. */
  static Stream<Statement> walk(List<Statement> statements) {
    return statements.stream().flatMap(each -> Stream.concat(Stream.of(each), walk(nested(each))));
  }

  /** The conditions and values in the statements, at any depth. */
  static Stream<Expression> expressions(List<Statement> statements) {
    return walk(statements).flatMap(Statement::ownExpressions);
  }

  /** The assignments in the statements, at any depth. */
  static Stream<Assign> assignments(List<Statement> statements) {
    return walk(statements).filter(Assign.class::isInstance).map(Assign.class::cast);
  }

  private static List<Statement> nested(Statement statement) {
    if (statement instanceof If choice) {
      return choice.branches().stream().flatMap(branch -> branch.body().stream()).toList();
    }
    return statement instanceof Switch choice
        ? choice.cases().stream().flatMap(each -> each.body().stream()).toList()
        : List.of();
  }

  private static Stream<Expression> ownExpressions(Statement statement) {
    if (statement instanceof Assign assign) {
      return Stream.of(assign.value());
    }
    if (statement instanceof If choice) {
      return choice.branches().stream().map(Branch::condition);
    }
    return statement instanceof Switch choice
        ? Stream.of(new Expression.Read(choice.subject()))
        : ((FindMode) statement).predicates().stream();
  }
}
