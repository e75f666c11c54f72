package org.modewright.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Substitution;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;

class CaseStudiesTest {
  @ParameterizedTest
  @CsvSource({
    "CM10/2, 2, 2, 12",
    "CM20/20, 20, 2, 22",
    "CM100/50, 50, 2, 102",
    "Minepump, 2, 300, 5",
    "Sis-250, 3, 252, 7",
    "Thermostat-20, 3, 51, 4",
    "Cruise-150, 4, 155, 8",
    "AltLayer-50, 3, 50, 5",
    "Lift-10, 3, 10, 14"
  })
  void hasTheCountsOfThePaper(String row, int modes, int inputs, int outputs) throws IOException {
    Specification study = Studies.of(Studies.row(row));
    assertEquals(
        List.of(modes, inputs, outputs),
        List.of(study.modes().size(), study.inputAtoms().size(), study.outputAtoms().size()));
    assertTrue(study.modes().stream().allMatch(mode -> mode.entry().isEmpty()));
  }

  @ParameterizedTest
  @MethodSource("ofThePaper")
  void isRealizableByModesWithNoWarning(Study study) throws IOException {
    Report report =
        Synthesizer.synthesize(
            Studies.small(study),
            new SynthesisOptions(new EmbeddedSolver(), false, 2, new SolutionCache()),
            patiently(),
            SynthesisListener.NONE);
    assertEquals(Verdict.REALIZABLE, report.verdict(), report.explanation());
    assertEquals(Report.Method.MODES, report.method());
    assertTrue(report.verified());
    assertEquals(List.of(), report.problems());
    assertEquals(List.of(), report.conflicts());
    assertTrue(report.modes().stream().allMatch(ModeReport::used));
  }

  @ParameterizedTest
  @MethodSource("ofThePaper")
  void noControllerCanIgnoreAnInput(Study study) throws IOException {
    Specification specification = Studies.small(study);
    List<String> ignorable =
        specification.inputAtoms().stream()
            .filter(input -> !isUnrealizable(blindTo(input, specification)))
            .map(Atom::name)
            .toList();
    // The paper's counter must count on start, but nothing forbids it to count without.
    assertEquals(study == Study.COUNTER ? List.of("start") : List.of(), ignorable);
  }

  /**
   * Asks for outputs that are right for the input and for an independent twin of it at once, as
   * those of a controller that ignores the input are.
   */
  private static Specification blindTo(Atom input, Specification study) {
    Signal twin = new Signal.Bit("twin", SourceSpan.START);
    Substitution swap = Substitution.of(Map.of(input, twin.atoms().get(0)));
    return new Specification(
        study.info(),
        Stream.concat(study.inputs().stream(), Stream.of(twin)).toList(),
        study.outputs(),
        study.requirements().stream()
            .flatMap(each -> Stream.of(each, each.with(swap.apply(each.formula()))))
            .toList(),
        List.of(),
        List.of());
  }

  @ParameterizedTest
  @MethodSource("plants")
  void aPlantIsComposedFromShortProjections(Study plant) throws IOException {
    Specification specification = Studies.of(Row.of(plant, plant.sizes().get(0)));
    Report report =
        Synthesizer.synthesize(
            specification,
            new SynthesisOptions(new EmbeddedSolver(), false, 2, new SolutionCache()),
            patiently(),
            SynthesisListener.NONE);
    assertEquals(Report.Method.MODES, report.method(), report.explanation());
    assertTrue(report.verified());
    assertEquals(specification.modes().size(), report.projections().size());
    report
        .projections()
        .forEach(
            each ->
                assertTrue(
                    each.specification().length() / 3 <= specification.length(),
                    each.mode().name()));
  }

  static Stream<Study> ofThePaper() {
    return Arrays.stream(Study.values()).filter(Study::isFromThePaper);
  }

  static Stream<Study> plants() {
    return Arrays.stream(Study.values()).filter(study -> !study.isFromThePaper());
  }

  private static boolean isUnrealizable(Specification specification) {
    return new EmbeddedSolver().solve(specification, patiently(), line -> {})
        instanceof Solution.Unrealizable;
  }

  private static Cancellation patiently() {
    return Cancellation.create().withTimeout(Duration.ofMinutes(1));
  }
}
