package org.modewright.tlsf.sentence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.spec.Requirement;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;

/** Small files around one requirement on the signals m, c, s and r, and traces of those. */
final class Specimens {
  static final List<LassoTrace> TRACES = traces();

  private Specimens() {}

  private static List<LassoTrace> traces() {
    Random random = new Random(17);
    return Stream.generate(() -> LassoTrace.random(random, List.of("m", "c", "s", "r")))
        .limit(3000)
        .toList();
  }

  static String file(String info, String requirement) {
    return "INFO { TITLE: \"\" DESCRIPTION: \"\" SEMANTICS: Mealy TARGET: Mealy "
        + info
        + " }\nMAIN { INPUTS { m; c; s; } OUTPUTS { r; } GUARANTEE {\n"
        + requirement
        + ";\n} }\n";
  }

  static String quoted(String sentence) {
    return "\"" + sentence + "\"";
  }

  /** The formula of a requirement, which may be a sentence in quotes. */
  static Formula formula(String requirement) {
    return formulaOf(TlsfReader.read(file("", requirement)));
  }

  static Formula formulaOf(Reading reading) {
    assertTrue(reading.specification().isPresent(), () -> reading.problems().toString());
    return Formulas.and(
        reading.specification().get().requirements().stream()
            .filter(each -> !each.implicit())
            .map(Requirement::formula)
            .toList());
  }

  static void assertEquivalent(Formula expected, Formula actual) {
    assertEquals(
        Optional.empty(),
        TRACES.stream()
            .filter(each -> each.satisfies(expected) != each.satisfies(actual))
            .findAny(),
        () -> expected + " against " + actual);
  }
}
