package org.modewright.core.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modewright.core.diagnosis.Diagnoser;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;
import org.modewright.tlsf.reader.TlsfReader;

@SuppressWarnings("deprecation")
class DiagnoserTest {
  @Test
  void findsTheConflictsOfTheAutopilot() {
    Specification autopilot =
        TlsfReader.read(Case.named("autopilot").text()).specification().orElseThrow();
    Diagnoser diagnoser = new Diagnoser(autopilot, Cancellation.create());

    assertEquals(4, diagnoser.ofSpecification().conflicts().size());
    assertEquals(
        List.of(32, 33),
        diagnoser.ofModes(autopilot.modes().subList(1, 2)).conflicts().get(0).lines());
    assertEquals(List.of(24, 29, 30), diagnoser.fromStart().lines());
  }
}
