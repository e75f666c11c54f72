package org.modewright.tlsf.repair;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.tlsf.rewrite.Phrase;
import org.modewright.tlsf.rewrite.Phrase.Binding;
import org.modewright.tlsf.rewrite.Statement;

/**
 * A stretch of an entry to which exceptions can be added.
 *
 * @param binding how loosely the stretch holds together
 * @param open whether an operator can be put beside the stretch without parentheses around both
 */
record Site(Statement statement, Form form, int start, int end, Binding binding, boolean open) {
  /** How the stretch s comes to leave out the cases e. */
  enum Form {
    /** {@code s && !e}, where s is a premise or what must never hold. */
    PREMISE,
    /** {@code s || e}, where s is what must hold for a while or at some step. */
    RESPONSE,
    /** {@code !e -> s}, where s has no premise. */
    WHOLE,
    /** {@code s unless e}, where s is the condition of a sentence. */
    CLAUSE,
    /** {@code s and whenever !e}, where s is a condition of that kind. */
    LEVEL_CLAUSE,
    /** {@code unless e}, before the subject of a sentence without a condition. */
    FIRST_CLAUSE
  }

  static Site of(Statement statement, Form form, Phrase phrase, boolean open) {
    return new Site(statement, form, phrase.start(), phrase.end(), phrase.binding(), open);
  }

  /** The edits that add the exceptions, and change no character that is there. */
  List<Edit> edits(List<Formula> exceptions, IntFunction<String> steps) {
    Notation notation = Notation.of(statement);
    Formula any = Formulas.or(exceptions);
    Formula none = Notation.negated(any);
    return switch (form) {
      case PREMISE ->
          around("", Binding.AND, notation.and() + notation.write(none, Binding.AND, steps));
      case RESPONSE ->
          around(
              "",
              Binding.OR,
              notation.or()
                  + notation.write(
                      any, any.isJunction(Operator.OR) ? Binding.OR : Binding.OPERAND, steps));
      case WHOLE ->
          around(notation.write(none, Binding.OR, steps) + notation.implies(), Binding.OR, "");
      case CLAUSE ->
          around("", Binding.UNTIL, " unless " + notation.write(any, Binding.UNTIL, steps));
      case LEVEL_CLAUSE ->
          around("", Binding.UNTIL, " and whenever " + notation.write(none, Binding.UNTIL, steps));
      case FIRST_CLAUSE ->
          around("unless " + notation.write(any, Binding.UNTIL, steps) + " ", Binding.UNTIL, "");
    };
  }

  private List<Edit> around(String before, Binding operator, String after) {
    boolean enclose = binding.compareTo(operator) > 0;
    return Stream.of(
            new Edit(start, 0, (open ? "" : "(") + before + (enclose ? "(" : "")),
            new Edit(end, 0, (enclose ? ")" : "") + after + (open ? "" : ")")))
        .filter(edit -> !edit.text().isEmpty())
        .toList();
  }
}
