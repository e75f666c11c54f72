package org.modewright.core.synthesis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.modewright.core.task.Cancellation;

class AllowanceTest {

  /** Time that passes only lowers the patience, so no delay can fail this. */
  @Test
  void waitingForASolverLeavesMostOfATimeLimit() {
    Duration limit = Duration.ofSeconds(12);
    Duration patience = new Allowance(Cancellation.create().withTimeout(limit)).patience();
    assertTrue(patience.compareTo(limit.dividedBy(2)) < 0, patience::toString);
  }
}
