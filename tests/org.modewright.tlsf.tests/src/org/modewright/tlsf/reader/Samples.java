package org.modewright.tlsf.reader;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.rewrite.Edits;

/** Builds small files around the text that a test is about, and compares what they mean. */
final class Samples {
  static final String INFO =
      "INFO { TITLE: \"t\" DESCRIPTION: \"d\" SEMANTICS: Mealy TARGET: Mealy }\n";

  private Samples() {}

  /** A file with these definitions on line 2 and these guarantees from line 4. */
  static String file(String definitions, String guarantees) {
    return INFO
        + "GLOBAL { DEFINITIONS { enum phase = IDLE: 00 BUSY: 1*; "
        + definitions
        + " } }\n"
        + "MAIN { INPUTS { a; b; v[4]; } OUTPUTS { c; request; w[4]; phase state; }\n"
        + "GUARANTEE { "
        + guarantees
        + " } }\n";
  }

  static Specification specification(Reading reading) {
    assertTrue(reading.specification().isPresent(), () -> errors(reading).toString());
    return reading.specification().get();
  }

  static Specification read(String text) {
    return specification(TlsfReader.read(text));
  }

  static Specification read(Path file) {
    try {
      return specification(TlsfReader.read(file, Map.of(), Cancellation.create()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Formula> guarantees(String text) {
    return read(text).requirementsIn(Section.GUARANTEE).stream().map(Requirement::formula).toList();
  }

  static List<Problem> errors(Reading reading) {
    return reading.problems().stream().filter(Problem::isError).toList();
  }

  static String apply(Problem.Fix fix, String text) {
    return Edits.applied(text, fix.edits());
  }

  /** The same for specifications that differ only in order, grouping, constants and bus names. */
  static List<String> meaning(Specification specification) {
    List<String> lines = new ArrayList<>();
    var info = specification.info();
    lines.add(
        List.of(
                info.timing(),
                info.strict(),
                info.finite(),
                info.target(),
                info.tags(),
                info.title())
            .toString());
    specification.inputAtoms().forEach(atom -> lines.add("input " + atom.flatName()));
    specification.outputAtoms().forEach(atom -> lines.add("output " + atom.flatName()));
    for (Requirement requirement : specification.requirements()) {
      for (Formula conjunct : flattened(Operator.AND, simplified(requirement.formula()))) {
        if (!conjunct.isTrue()) {
          lines.add(requirement.section() + " " + canonical(conjunct));
        }
      }
    }
    return lines.stream().sorted().toList();
  }

  private static Formula simplified(Formula formula) {
    return formula.operands().isEmpty()
        ? formula
        : Formulas.apply(
            formula.operator(), formula.operands().stream().map(Samples::simplified).toList());
  }

  private static List<Formula> flattened(Operator junction, Formula formula) {
    return formula.is(junction)
        ? formula.operands().stream().flatMap(each -> flattened(junction, each).stream()).toList()
        : List.of(formula);
  }

  private static String canonical(Formula formula) {
    if (formula instanceof Atom atom) {
      return atom.flatName();
    }
    boolean junction = formula.is(Operator.AND) || formula.is(Operator.OR);
    return (junction ? flattened(formula.operator(), formula) : formula.operands())
        .stream()
            .map(Samples::canonical)
            .collect(Collectors.joining(" ", formula.operator() + "(", ")"));
  }
}
