package org.modewright.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.cli.bench.Race.Instance;
import org.modewright.cli.bench.Race.Result;
import org.modewright.core.synthesis.Verdict;

class RaceTest {
  @TempDir Path folder;

  @Test
  void takesAllFilesOfAFolderUnlessItHasAnIndex() throws IOException {
    Files.createFile(folder.resolve("b.tlsf"));
    Files.createFile(Files.createDirectory(folder.resolve("a")).resolve("c.tlsf"));
    Files.createFile(folder.resolve("notes.txt"));
    assertEquals(
        List.of(folder.resolve("a/c.tlsf"), folder.resolve("b.tlsf")),
        Instances.in(folder).stream().map(Instance::file).toList());

    Files.writeString(
        folder.resolve("index.tsv"),
        "file\tparameters\r\nb.tlsf\tn=3,m=2\tmore\r\n\r\nb.tlsf\t-\r\n");
    assertEquals(
        List.of(Map.of("n", 3L, "m", 2L), Map.of()),
        Instances.in(folder).stream().map(Instance::parameters).toList());

    Files.writeString(folder.resolve("index.tsv"), "file\nb.tlsf\tn\n");
    assertTrue(
        assertThrows(IOException.class, () -> Instances.in(folder))
            .getMessage()
            .startsWith("line 2 of"));
  }

  @Test
  void countsVerdictsComparesSizesAndNamesDisagreements() throws IOException {
    List<Instance> all =
        Stream.of("a", "b", "c").map(name -> new Instance(name, Path.of(name), Map.of())).toList();
    Map<String, Map<Instance, Result>> results = new LinkedHashMap<>();
    results.put(
        "embedded",
        Map.of(all.get(0), realizable(3), all.get(1), realizable(0), all.get(2), realizable(9)));
    results.put(
        "strix",
        Map.of(
            all.get(0),
            realizable(7),
            all.get(1),
            new Result(Verdict.UNREALIZABLE, 2, OptionalInt.empty())));
    Standings standings = new Standings(all, results, List.of(), Duration.ofSeconds(10), 0.4);

    assertEquals(List.of("b"), standings.disagreements());
    String tables = standings.tables().replaceAll(" +", " ");
    assertTrue(
        tables.contains("| embedded | 3 of 3 | 1 | 1.00 |\n| strix | 2 of 3 | 0 | 2.00 |"), tables);
    assertFalse(tables.contains("failed"), tables);
    assertTrue(standings.csv().contains("c,strix,UNKNOWN,,"));
    assertEquals(3 + 2, standings.plot().split("r='2.5'").length - 1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void saysWhyASolverFailedAndAsksForItsVersionOnce() throws IOException {
    Path strix =
        Files.writeString(
            folder.resolve("strix.sh"),
            """
            [ "$1" = --version ] && { echo asked >> "$0.log"; echo strix 21.0.0; exit 0; }
            echo 'assertion failed: !compute_strategy' >&2; exit 101
            """);
    String copy =
        """
        INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
        MAIN { INPUTS { i; } OUTPUTS { o; } ASSERT { i <-> o; } }
        """;
    Files.writeString(folder.resolve("a.tlsf"), copy);
    Files.writeString(folder.resolve("b.tlsf"), copy);
    Files.writeString(folder.resolve("c.tlsf"), "MAIN {");
    Map<String, String> environment = Map.of("MODEWRIGHT_STRIX", "sh '" + strix + "'");
    List<String> progress = new ArrayList<>();

    String tables =
        new Race("org.modewright.cli.Main", environment, Duration.ofMinutes(1), "small")
            .run(Instances.in(folder), List.of("strix"), 0.4, progress::add)
            .tables();

    String cause =
        "Strix failed (exit status 101). It said: \"assertion failed: !compute_strategy\".";
    assertEquals("[1/3] a.tlsf, strix: failed. " + cause, progress.get(0));
    assertTrue(
        tables.contains("- b.tlsf, strix: " + cause + "\n- c.tlsf, strix: It was not run"), tables);
    assertEquals(List.of("asked"), Files.readAllLines(folder.resolve("strix.sh.log")));
  }

  private static Result realizable(int size) {
    return new Result(Verdict.REALIZABLE, 1, OptionalInt.of(size));
  }
}
