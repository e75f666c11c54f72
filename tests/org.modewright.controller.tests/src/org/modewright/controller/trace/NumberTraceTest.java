package org.modewright.controller.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.controller.Samples;
import org.modewright.controller.export.Controller;
import org.modewright.controller.simulation.Trace;
import org.modewright.controller.simulation.Valuation;
import org.modewright.core.spec.Numeric;
import org.modewright.core.task.Cancellation;

/** Numbers in traces are values, and never codes. */
class NumberTraceTest {
  private static final Controller GAUGE =
      Samples.synthesize(
              "gauge",
              Samples.INFO
                  + """
                  MAIN { INPUTS { height : real; t[2] : -5..5; } OUTPUTS { sum : -10..10; high; }
                    REQUIRE { [SLOW] abs(t[0] - prev(t[0])) <= 2; }
                    ASSERT { sum == t[0] + t[1]; high <-> height > 1.25; } }
                  """)
          .orElseThrow();

  private static Trace played(String table) throws TraceException {
    List<Valuation> inputs =
        CsvReader.values(GAUGE.specification(), table.replace("|", "\n").getBytes(UTF_8));
    return Samples.start(GAUGE).play(inputs, Cancellation.create()).trace();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          height,t[0],t[1]|1.251,-5,2|-0.5,5,5
          height;t_0;t_1|1,251;−5;2,0|-0,5;+5;5
          height;t_0;t_1|1.251;-5;2|-.5;5;5
          height,t[0],t[1]|"1,251",-5,2|"-0,5",5,5
          """)
  void aTableIsReadInEitherNotationAndWrittenAsGiven(String table) throws TraceException {
    Trace trace = played(table);
    assertEquals(
        """
        step,height,t[0],t[1],sum,high,broken assumptions
        0,1.251,-5,2,-3,1,
        """,
        CsvWriter.write(trace.first(1)));
    assertTrue(CsvWriter.write(trace).endsWith(",line 3 [SLOW]\n"));
    assertEquals(trace, played(CsvWriter.write(trace)));
    assertTrue(VcdWriter.write("gauge", trace).contains("r-0.5 v0\nb101 v1\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          height,t[0],t[1]|0,6,0 # a whole number from -5 to 5
          height,t[0],t[1]|0,0.5,0 # a whole number from -5 to 5
          height;t[0];t[1]|1.250;0;0 # no mark between its thousands
          """)
  void nothingIsRoundedOrGuessed(String table, String expected) {
    String message = assertThrows(TraceException.class, () -> played(table)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void randomInputsKeepAnAssumptionOnThePreviousValue() {
    Numeric first = (Numeric) GAUGE.specification().inputs().get(1);
    List<Integer> values =
        Samples.wander(Samples.start(GAUGE), 60, new Random(1)).trace().steps().stream()
            .map(step -> step.values().value(first).intValueExact())
            .toList();
    assertTrue(Set.copyOf(values).size() > 3, values::toString);
    assertTrue(
        IntStream.range(1, 60).allMatch(i -> Math.abs(values.get(i) - values.get(i - 1)) <= 2),
        values::toString);
  }
}
