package org.modewright.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewright.machine.model.MachineFactory;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.TransitionKind;

class LabelsTest {
  private final ModeMachine machine = MachineFactory.eINSTANCE.createModeMachine();
  private final Services services = new Services();

  @Test
  void aLongGuardIsNamedOnItsArrowAndWrittenOutOnce() {
    Transition allowed = add(TransitionKind.ALLOWED, anyOf("spare"));
    Transition plain = add(TransitionKind.REQUIRED, "go && !stop");
    Transition first = add(TransitionKind.REQUIRED, anyOf("sensor"));
    Transition same = add(TransitionKind.REQUIRED, anyOf("sensor"));

    assertEquals(
        List.of("go && !stop", "condition 1", "condition 1", "condition 2"),
        List.of(plain, first, same, allowed).stream().map(services::guard).toList());
    assertEquals(List.of(first), services.requiredFootnotes(machine));
    assertEquals(List.of(allowed), services.allowedFootnotes(machine));
    assertEquals("condition 1: " + anyOf("sensor"), services.footnote(first).replace('\n', ' '));
  }

  private static String anyOf(String name) {
    return IntStream.range(0, 150)
        .mapToObj(index -> name + index)
        .collect(Collectors.joining(" || "));
  }

  private Transition add(TransitionKind kind, String guard) {
    Transition transition = MachineFactory.eINSTANCE.createTransition();
    transition.setKind(kind);
    transition.setGuard(guard);
    machine.getTransitions().add(transition);
    return transition;
  }
}
