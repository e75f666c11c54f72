package org.modewright.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.modewright.cli.bench.Runs.BY_MODES;
import static org.modewright.cli.bench.Runs.WHOLE;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanTest {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  @Test
  void hasTheRowsOfThePaperAndTheVariants() {
    assertEquals(
        "CM10/2 CM10/5 CM10/10 CM20/2 CM20/5 CM20/10 CM20/20 CM50/2 CM50/5 CM50/10 CM50/50"
            + " CM100/2 CM100/5 CM100/10 CM100/50 CM100/100 CM100/100-written CM1000/10 CM1000/100",
        names("cm*"));
    assertEquals(
        "CM100/100-written Minepump-written Sis-5000-written Thermostat-200-written"
            + " Cruise-500-written AltLayer-200-written Lift-20-written",
        names("*-written"));
    assertEquals("Sis-500", names("Sis-500"));
    assertEquals("", names("Lift.5"));
    assertEquals(40 + 7 + 2 + 32, Row.all().size());
  }

  @Test
  void takesTheMedianRun() throws IOException {
    Row row = Studies.row("Lift-5");
    Iterator<Double> seconds = List.of(2.0, 9.0, 1.0).iterator();
    Plan plan = new Plan(List.of(row), List.of(WHOLE), 3, LIMIT);
    assertEquals(
        Map.of(row, Map.of(WHOLE, Runs.solved(2))),
        plan.run((each, setup) -> Runs.solved(seconds.next()), line -> {}));
    assertFalse(seconds.hasNext());
  }

  @Test
  void skipsOnlyLargerRowsOfTheSameFamilyAndSetup() throws IOException {
    List<Row> rows =
        Stream.of("CM20/2", "CM20/5", "CM50/2", "CM50/50", "Lift-20").map(Studies::row).toList();
    List<String> measured = new ArrayList<>();
    Map<Row, Map<Setup, Outcome>> outcomes =
        new Plan(rows, List.of(BY_MODES, WHOLE), 1, LIMIT)
            .run(
                (row, setup) -> {
                  measured.add(row.name() + " " + setup.method());
                  return row.equals(rows.get(0)) ? new Outcome.TimedOut() : Runs.solved(1);
                },
                line -> {});
    assertEquals(
        "CM20/2 modes, CM20/2 monolithic, CM20/5 modes, CM50/50 modes, Lift-20 modes,"
            + " Lift-20 monolithic",
        String.join(", ", measured));
    assertEquals(new Outcome.Skipped(rows.get(0)), outcomes.get(rows.get(2)).get(BY_MODES));
  }

  private static String names(String pattern) {
    return String.join(
        " ", Row.all().stream().filter(row -> row.matches(pattern)).map(Row::name).toList());
  }
}
