package org.modewright.machine.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewright.core.graph.ModeGraphs;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.Cause;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.TransitionKind;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;
import org.modewright.tlsf.reader.TlsfReader;

/** From the text of a specification to its picture. */
class ExamplesTest {
  static List<Path> examples() {
    return Repository.specificationsIn(Repository.examples());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsLegible(Path file) {
    ModeMachine machine = machine(Repository.read(file));

    Legibility.check(Illustrator.draw(machine, false, Cancellation.create()));
    Picture all = Illustrator.draw(machine, true, Cancellation.create());
    Legibility.check(all);
    String drawn =
        Stream.concat(
                all.figures().stream().flatMap(figure -> figure.shapes().stream()),
                all.captions().stream())
            .flatMap(
                shape -> shape instanceof Shape.Text text ? Stream.of(text.text()) : Stream.empty())
            .collect(Collectors.joining(" "));
    assertFalse(drawn.contains("\u2026"), drawn);
    for (Transition transition : machine.getTransitions()) {
      String guard = transition.getGuard();
      assertTrue(drawn.contains(guard), guard);
      assertFalse(guard.matches(".*(depending on|\\bX\\b|#|%).*"), guard);
    }
  }

  @Test
  void theCounterRequiresTheNextBandAndTheFirst() {
    ModeMachine machine = machine(Case.named("counter").text());
    assertEquals(
        "0>1 1>0 1>2 2>0 2>3 3>0 3>4 4>0 4>5 5>0",
        required(machine).stream()
            .map(each -> each.getSource().getName() + ">" + each.getTarget().getName())
            .collect(Collectors.joining(" "))
            .replace("band_", ""));
    assertEquals(
        List.of("band_0"),
        machine.getModes().stream().filter(Mode::isInitial).map(Mode::getName).toList());
  }

  @Test
  void eachOfTheAutopilotsEightTransitionsQuotesItsRule() {
    String text = Case.named("autopilot-repaired").text();
    List<Transition> required = required(machine(text));
    assertEquals(8, required.size());
    for (Transition transition : required) {
      assertEquals(1, transition.getCauses().size());
      Cause cause = transition.getCauses().get(0);
      assertTrue(cause.getText().startsWith(transition.getSource().getPredicate()));
      assertTrue(cause.getText().contains("X (" + transition.getTarget().getPredicate() + ")"));
      assertTrue(text.lines().toList().get(cause.getLine() - 1).contains(cause.getText()));
    }
  }

  private static List<Transition> required(ModeMachine machine) {
    return ModeMachines.transitions(machine, TransitionKind.REQUIRED);
  }

  private static ModeMachine machine(String text) {
    Specification specification = TlsfReader.read(text).specification().orElseThrow();
    return ModeMachines.of(
        specification, ModeGraphs.of(specification, Cancellation.create()), "", text);
  }
}
