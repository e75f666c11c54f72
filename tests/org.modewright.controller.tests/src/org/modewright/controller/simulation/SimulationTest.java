package org.modewright.controller.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.controller.Samples;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;

class SimulationTest {
  @Test
  void theCounterCountsThroughItsModesAndStepsBack() {
    Simulation start =
        Samples.start(Samples.synthesize("counter", Case.named("counter").text()).orElseThrow());
    Simulation run = Samples.play(start, "|reset|start|||||");
    List<Step> steps = run.trace().steps();
    assertTrue(steps.get(7).on().contains(Atom.bit("counter", 5)));
    assertEquals(Optional.of("band_0"), steps.get(5).mode());
    assertEquals(Optional.of("band_1"), steps.get(6).mode());
    assertEquals(steps.subList(0, 7), run.back().trace().steps());
    assertEquals(steps, Samples.play(run.back().back(), "|").trace().steps());
    assertSame(start, run.reset());
    assertSame(start, start.back());
  }

  /** The last column marks the steps at which the assumption is broken. */
  @ParameterizedTest
  @CsvSource({
    "INITIALLY { !a; }, a|a, x.",
    "REQUIRE { !(a && b); }, a|a b|b|a b, .x.x",
    "REQUIRE { a -> X b; }, a||a|b|a|, .x...x",
    "ASSUME { G (a -> X X b) && !b; }, a b|||b, x.x.",
    "ASSUME { G (echo -> b); }, a||a|b, .x..",
    "ASSUME { a U b; }, a|a||, ..x.",
    "ASSUME { G (a -> (a W b)); }, a|a b||a|, ....x",
    "ASSUME { a R b; }, b|a b|, ...",
    "REQUIRE { b -> (!echo S a); }, b|a|b|a b, x.x.",
    "REQUIRE { b -> O[1:2] a; }, a|b|b|b, ...x",
    "REQUIRE { b -> Y X X a; }, |b||a, ..x.",
    "ASSUME { G F a; F G b; }, |||, ....",
    "ASSERT { a; } GUARANTEE { b; }, |, .."
  })
  void flagsTheStepThatBreaksAnAssumption(String section, String steps, String expected) {
    List<Step> run = Samples.play(echo(section), steps).trace().steps();
    assertEquals(
        expected,
        run.stream()
            .map(step -> step.broken().isEmpty() ? "." : "x")
            .collect(Collectors.joining()));
  }

  @Test
  void namesTheLineOfEachBrokenAssumption() {
    Simulation run = Samples.play(echo("REQUIRE {\n!a;\n!b;\nb;\n}"), "a b");
    assertEquals(List.of(3, 4), run.trace().steps().get(0).brokenLines());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INITIALLY { a && !b; } REQUIRE { !(a && b); }",
        "REQUIRE { echo <-> b; }",
        "REQUIRE { b -> X H[1:2] a; a -> (b T !echo) || O b; }",
        "REQUIRE { a && b -> X X a; a && b -> X X !a; }",
        "REQUIRE { echo -> !echo || b; b -> X !b; }",
        "ASSUME { G (a -> X (!a U b)); F G a -> G F b; }"
      })
  void aRandomRunKeepsTheAssumptionsAndStillVaries(String section) {
    List<Step> steps = Samples.wander(echo(section), 200, new Random(1)).trace().steps();
    assertEquals(200, steps.size());
    steps.forEach(step -> assertEquals(List.of(), step.broken()));
    assertTrue(steps.stream().map(Step::on).distinct().count() >= 3);
    assertEquals(steps, Samples.wander(echo(section), 200, new Random(1)).trace().steps());
  }

  @Test
  void aRandomRunGetsThroughEveryModeOfTheCounter() {
    Simulation start =
        Samples.start(Samples.synthesize("counter", Case.named("counter").text()).orElseThrow());
    List<Step> steps = Samples.wander(start, 1000, new Random(1)).trace().steps();
    assertEquals(6, steps.stream().map(Step::mode).distinct().count());
  }

  @Test
  void aRandomRunEndsOnlyWhenNoInputKeepsTheAssumptions() {
    Simulation doomed = echo("ASSUME { X X a; X X !a; }");
    Simulation end = Samples.wander(doomed, 5, new Random(1));
    assertEquals(2, end.trace().steps().size());
    assertSame(end, end.wander(1, new Random(1), Cancellation.create()));
  }

  /** A controller whose output repeats input a one step later. */
  private static Simulation echo(String sections) {
    Specification specification =
        Samples.read(Samples.INFO + "MAIN { INPUTS { a; b; } OUTPUTS { echo; } " + sections + " }");
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    int late = builder.delayed(builder.input(Atom.named("a")));
    return Simulation.start(
        specification, builder.build(specification.outputAtoms(), List.of(late)));
  }

  @Test
  void aStepTellsWhichEventualitiesArePending() {
    Simulation run =
        Samples.play(
            echo("ASSUME { G (a -> F b); } ASSERT { a -> F[1:3] (echo && b); }"), "a||a|b");
    List<Step> steps = run.trace().steps();

    assertEquals(
        List.of("b since 0", "echo && b since 0 until 3"),
        steps.get(2).pending().stream()
            .map(
                each ->
                    each.event()
                        + " since "
                        + each.since()
                        + each.deadline().stream()
                            .mapToObj(last -> " until " + last)
                            .collect(Collectors.joining()))
            .toList());
    assertEquals(List.of(), steps.get(3).pending());
    assertEquals(steps, Samples.play(run.back().back(), "a|b").trace().steps());
  }
}
