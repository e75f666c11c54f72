package org.modewright.core.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.Diagnosis;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;
import org.modewright.tlsf.reader.TlsfReader;

/** The build keeps the fragment off the compiler's class path, so its class is called by name. */
class DiagnoserTest {
  @Test
  void findsTheConflictsOfTheAutopilot() throws ReflectiveOperationException {
    Specification autopilot =
        TlsfReader.read(Case.named("autopilot").text()).specification().orElseThrow();
    Class<?> type = Class.forName("org.modewright.core.diagnosis.Diagnoser");
    Object diagnoser =
        type.getConstructor(Specification.class, Cancellation.class)
            .newInstance(autopilot, Cancellation.create());
    Diagnosis whole = (Diagnosis) type.getMethod("ofSpecification").invoke(diagnoser);
    Diagnosis nominal =
        (Diagnosis)
            type.getMethod("ofModes", List.class)
                .invoke(diagnoser, autopilot.modes().subList(1, 2));
    Conflict first = (Conflict) type.getMethod("fromStart").invoke(diagnoser);
    assertEquals(4, whole.conflicts().size());
    assertEquals(List.of(32, 33), nominal.conflicts().get(0).lines());
    assertEquals(List.of(24, 29, 30), first.lines());
  }
}
