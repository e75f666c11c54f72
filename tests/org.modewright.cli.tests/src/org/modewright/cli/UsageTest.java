package org.modewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.testing.Repository;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          snyth a # Did you mean synth?
          synth # at least one file
          synth a --jsno # Did you mean --json?
          synth a -json # Did you mean --json?
          synth a --json=1 # takes no value
          synth a --out # needs a value
          synth a --out --json # needs a value
          simulate a --json --format csv # Only one of JSON
          synth a --solver z3 # not 'z3'
          synth a --solver-command strix # needs --solver
          synth a --jobs 0 # above 0
          synth a --timeout soon # seconds above 0
          synth a --format aag,png # not 'png'
          check a -p N # NAME=VALUE
          check a -p N=x # NAME=VALUE
          check a -p =3 # NAME=VALUE
          convert a # --to basic or --to ltl
          """)
  void aWrongCallSaysWhatIsWrongAndDoesNothing(String line, String message) {
    Call call = Call.of(List.of(line.split(" ")));
    assertEquals(2, call.status());
    assertEquals("", call.out());
    assertTrue(call.err().contains(message), call.err());
  }

  @Test
  void blamesTheVariableThatHasTheWrongValue() {
    assertTrue(
        Call.in(Map.of("MODEWRIGHT_JOBS", "many"), "synth", "a").err().contains("MODEWRIGHT_JOBS"));
  }

  @Test
  void takesWhatFollowsTwoDashesForFiles() {
    assertTrue(Call.of("check", "--", "--json").out().startsWith("--json:1:1: error: Cannot read"));
  }

  @Test
  void tellsTheVersionOfItsBundle() throws IOException {
    Path manifest =
        Repository.examples().resolveSibling("bundles/org.modewright.cli/META-INF/MANIFEST.MF");
    Call call = Call.of("--version");

    assertEquals(0, call.status());
    String version = call.out().strip().replace("modewright ", "");
    assertTrue(
        Files.readAllLines(manifest).contains("Bundle-Version: " + version + ".qualifier"),
        call.out());
  }

  @Test
  void helps() {
    assertEquals(2, Call.of().status());
    assertTrue(Call.of("--help").out().contains("  synth "));
    assertTrue(Call.of("synth", "-h").out().contains("--monolithic"));
    assertEquals(Call.of("synth", "--help"), Call.of("help", "synth"));
  }
}
