package org.modewright.controller.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.controller.Samples;
import org.modewright.controller.export.Controller;
import org.modewright.controller.simulation.Simulation;
import org.modewright.controller.simulation.Trace;
import org.modewright.controller.simulation.Valuation;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

class TraceFileTest {
  private static final Controller GEARBOX =
      Samples.synthesize(
              "gear box",
              Samples.INFO
                  + """
                  GLOBAL { DEFINITIONS { enum gear = PARK: 00 DRIVE: 10 BACK: 01; } }
                  MAIN {
                    INPUTS { go; gear lever; speed[3]; }
                    OUTPUTS { moving; }
                    REQUIRE { !(go && speed[2]); }
                    ASSERT { moving <-> go; }
                  }
                  MODES { MODE idle { WHEN !moving; } MODE busy { WHEN moving; } }
                  """)
          .orElseThrow();

  private static final String STEPS = "go lever[0] speed[1]|speed[0] speed[2]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "go,lever,speed\n1,DRIVE,2\n0,PARK,5\n",
        "\uFEFFspeed;go;lever\r\n2;TRUE;DRIVE\r\n5;FALSE;PARK\r\n;;\r\n",
        "sep=;\ngo;a,b,c,d;lever;speed\nWAHR;;drive;2,0\nFALSCH;;park;5,00",
        "go;lever;speed\n1;DRIVE;{1}\n0;PARK;{0, 2}",
        "Run 3, Monday, go\n\n;inputs;\ngo;lever;speed\n1;DRIVE;2\n0;PARK;5",
        "go\tlever\tspeed\r1\t1\t0b010\r0\t0\t0x5\r",
        "\n"
            + "\"Go\" , \"Lever\",\"speed\",\"a;b;c;d\"\n"
            + "\" 1\", DRIVE\u00A0,2,\"x,\n"
            + "y\"\n\n"
            + "0,PARK,5,,\n",
        "moving,go,lever,speed[0],speed_1,speed[2]\njunk,1,DRIVE,0,1,0\n,0,PARK,1,0,1\n"
      })
  void readsTablesAsSpreadsheetsSaveThem(String text) throws TraceException {
    assertEquals(Samples.inputs(STEPS), read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1E+00;DRIVE;2E+00\n0E+00;PARK;5E+00",
        "1.00E+00;DRIVE;0.2e1\n0.00E+00;PARK;50E-01",
        "1,00E+00;DRIVE;+2\n-0;PARK;5,000E0",
        "1.;DRIVE;2.0000\n0.000;PARK;5.000000"
      })
  void readsWholeNumbersInEveryNumberFormat(String rows) throws TraceException {
    assertEquals(Samples.inputs(STEPS), read("go;lever;speed\n" + rows));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1E-01", "2.5E+00", "1E+01", "-1E+00", "1E+", "1E+999999999", "1,000"})
  void refusesNumbersThatAreNoValueOfTheSignal(String cell) {
    assertThrows(TraceException.class, () -> read("go;lever;speed\n1;PARK;" + cell));
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, ''", "UTF-16LE, \uFEFF", "windows-1252, ''"})
  void readsOtherEncodings(String charset, String mark) throws TraceException {
    String text = mark + "go;lever;speed;caf\u00e9\n1;DRIVE\u00A0;2;\n0;PARK;5;\n";
    assertEquals(
        Samples.inputs(STEPS),
        bits(GEARBOX.specification(), text.getBytes(Charset.forName(charset))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                  | 1:1 | empty
          go,lever/1,PARK                     | 1:1 | no column for input speed.
          go,lever,speed_0,speed_2            | 1:1 | no column for input speed[1].
          go,lever,speed,GO                   | 1:4 | two columns
          go,lever,speed/1,PARK,0//2,PARK,0   | 4:1 | must be 0, 1, TRUE or FALSE
          go,lever,speed/1,FAST,0             | 2:2 | one of PARK, DRIVE, BACK
          go,lever,speed/1,PARK,8             | 2:3 | from 0 to 7
          go,lever,speed/1,PARK,{3}           | 2:3 | from 0 to 7
          go;lever;speed/1;PARK;1,000         | 2:3 | from 0 to 7
          go,lever,speed/1,PARK               | 2:3 | speed is empty
          go,lever,speed/1,PARK,1,5           | 2:4 | more cells
          go,lever,speed/1,PARK,1/1,"PARK,1/  | 3:1 | never closed
          """)
  void saysWhereAndWhyATableIsWrong(String text, String place, String expected) {
    TraceException error = assertThrows(TraceException.class, () -> read(text.replace('/', '\n')));
    assertEquals(place, error.line() + ":" + error.column());
    assertTrue(error.getMessage().contains(expected), error.getMessage());
  }

  @Test
  void writesValuesModesAndBrokenAssumptions() {
    assertEquals(
        """
        step,go,lever,speed,moving,active mode,broken assumptions
        0,1,DRIVE,2,1,busy,
        1,0,PARK,5,0,idle,
        2,1,3,4,1,busy,line 4 line 6
        """,
        CsvWriter.write(trace(STEPS + "|go lever[0] lever[1] speed[2]")));
  }

  @Test
  void readsBackWhatItWroteWhateverTheNamesAndWidths() throws TraceException {
    Controller controller =
        Samples.synthesize(
                "x",
                Samples.INFO
                    + "GLOBAL { DEFINITIONS { enum level = LOW: 0* HIGH: 1*; } }"
                    + " MAIN { INPUTS { step; Step; @at; level loose; wide[70]; } OUTPUTS { o; } }")
            .orElseThrow();
    Specification specification = controller.specification();
    Simulation start = Samples.start(controller);
    Trace trace = Samples.wander(start, 30, new Random(1)).trace();
    String text = CsvWriter.write(trace);
    assertTrue(text.startsWith("step number,step,Step,'@at,"), text);
    List<Set<Atom>> inputs = bits(specification, text.getBytes(UTF_8));
    assertEquals(trace, start.run(inputs, Cancellation.create()).trace());
  }

  @ParameterizedTest
  @CsvSource({"8, 130", "9, '{1,7}'"})
  void showsANarrowBusAsANumberAndAWideOneAsItsBits(int width, String expected) {
    Signal bus = new Signal.Bus("v", width, SourceSpan.START);
    assertEquals(expected, Values.show(bus, Samples.inputs("v[1] v[7] other").get(0)));
  }

  @Test
  void dumpsOnlyWhatChanges() {
    String dump = VcdWriter.write(GEARBOX.name(), trace(STEPS + "|speed[0] speed[2]"));
    assertTrue(dump.contains("$scope module gear_box $end\n"), dump);
    assertTrue(dump.contains("$var wire 3 v2 speed [2:0] $end\n"), dump);
    assertTrue(dump.contains("$var wire 1 v5 busy $end\n"), dump);
    assertEquals(
        "#0 $dumpvars 1v0 b1 v1 b10 v2 1v3 0v4 1v5 0v6 $end #1 0v0 b0 v1 b101 v2 0v3 1v4 0v5 #2 #3"
            + " ",
        dump.substring(dump.indexOf("#0")).replace('\n', ' '));
  }

  private static Trace trace(String steps) {
    return Samples.play(Samples.start(GEARBOX), steps).trace();
  }

  private static List<Set<Atom>> read(String text) throws TraceException {
    return bits(GEARBOX.specification(), text.getBytes(UTF_8));
  }

  private static List<Set<Atom>> bits(Specification specification, byte[] table)
      throws TraceException {
    return CsvReader.values(specification, table).stream().map(Valuation::on).toList();
  }

  /** As the code 1, "on" would be the second value. */
  @ParameterizedTest
  @ValueSource(strings = {"on", "TRUE", "no"})
  void aTruthValueIsNoValueOfAnEnum(String cell) {
    Specification valve =
        Samples.read(Samples.INFO + "MAIN { INPUTS { valve : {OPEN, SHUT}; } OUTPUTS { o; } }");
    TraceException error =
        assertThrows(TraceException.class, () -> bits(valve, ("valve\n" + cell).getBytes(UTF_8)));
    assertTrue(error.getMessage().contains("one of OPEN, SHUT"), error.getMessage());
  }
}
