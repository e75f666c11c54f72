package org.modewright.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.cli.Call;

class BenchCommandTest {
  @TempDir Path folder;

  @Test
  void listsTheChosenRowsOnceAndFromSmallToLarge() {
    assertEquals(
        new Call(0, "Minepump\nLift-5\nLift-10\nLift-15\n", ""),
        Call.of("bench", "--list", "--rows", "lift-1*,Lift-*5,Minepump"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a.tlsf # takes one folder at most
          --rows Lift-6 # no row 'Lift-6'
          --solver strix # out of embedded, not 'strix'
          --method whole # out of modes, monolithic
          --repeat 0 # above 0
          --timeout never # above 0
          """)
  void refusesAWrongCall(String line, String message) {
    assertRefused(message, Call.of("bench", List.of(line.split(" "))));
  }

  @Test
  void measuresNothingIfItCouldNotFinish() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertRefused("is not a folder", Call.of("bench", "--out", file));
    assertRefused("no case study", Call.of("bench", "--examples", folder));
  }

  private static void assertRefused(String message, Call call) {
    assertEquals(2, call.status());
    assertEquals("", call.out());
    assertTrue(call.err().contains(message), call.err());
  }
}
