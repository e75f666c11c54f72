package org.modewright.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.solve.Solution;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Replays what the real solvers printed. */
@DisabledOnOs(OS.WINDOWS)
class TranscriptTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"strix-aag", "ltlsynt-aag", "owl-safety"})
  void readsASafetyController(String name) throws IOException {
    Circuit controller = Problems.controller(replay(name, Problems.SAFETY));
    assertEquals(Problems.SAFETY.inputAtoms(), controller.inputs());
    assertEquals(Problems.SAFETY.outputAtoms(), controller.outputs());
    assertTrue(Problems.meets(Problems.SAFETY, controller));
  }

  @ParameterizedTest
  @CsvSource({
    "strix-liveness-aag, G (s0 -> F s2)",
    "owl-liveness, G (s0 -> F s2)",
    "owl-fairness, (G F s0) <-> (G F s2)",
    "owl-persistence, (F G s0) <-> (F G s2)"
  })
  void readsALivenessController(String name, String formula) throws IOException {
    Specification problem = Problems.of(formula);
    Circuit controller = Problems.controller(replay(name, problem));
    assertTrue(Problems.meets(problem, controller));
    assertFalse(Problems.meets(Problems.of("G !s2"), controller));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strix-unrealizable-aag", "ltlsynt-unrealizable", "owl-false"})
  void readsAnUnrealizableVerdict(String name) throws IOException {
    assertEquals(new Solution.Unrealizable(), replay(name, Problems.SAFETY));
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl-liveness", "owl-fairness", "owl-persistence", "owl-safety"})
  void owlsGameIsLostOnceTheEnvironmentOwnsTheOutput(String name) throws IOException {
    Specification problem = Problems.main("INPUTS { s0; s1; s2; } OUTPUTS { s3; }");
    assertEquals(new Solution.Unrealizable(), replay(name, problem));
  }

  @ParameterizedTest
  @CsvSource({
    "strix-undeclared, unknown variable s1",
    "ltlsynt-syntax-error, exit status 2",
    "strix-verdict, ends where a circuit should follow",
    "strix-hoa, in place of a circuit",
    "strix-unrealizable-hoa, in place of a circuit",
    "ltlsynt-hoa, in place of a circuit"
  })
  void givesNoVerdictForAnotherAnswer(String name, String expected) throws IOException {
    String cause = Problems.cause(replay(name, Problems.SAFETY));
    assertTrue(cause.contains(expected), cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strix-aag", "ltlsynt-aag", "owl-safety", "owl-false"})
  void noAnswerCountsWithoutItsLastLines(String name) throws IOException {
    Recording whole = Recording.named(name);
    List<String> lines = whole.output().lines().toList();
    for (int kept = 0; kept < lines.size(); kept++) {
      Recording part = whole.withOutput(String.join("\n", lines.subList(0, kept)) + "\n");
      String cause = Problems.cause(Problems.solve(part.solver(folder), Problems.SAFETY));
      assertTrue(cause.contains("cannot be read"), cause);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "strix-version, Strix 21.0.0",
    "ltlsynt-version, ltlsynt 2.12.1.dev",
    "owl-version, Owl 21.0"
  })
  void readsTheVersion(String name, String expected) throws IOException {
    Recording recorded = Recording.named(name);
    Recording version = recorded.withOutput("/opt/ltlsynt-1.0/" + recorded.output());
    String body =
        "[ \"$1\" = --version ] && { %s; }\n".formatted(version.replay(folder))
            + (version.tool() == Tool.OWL
                ? "echo 'HOA: v1 Start: 0 Acceptance: 0 t --BODY-- State: 0 [t] 0 --END--'"
                : "printf 'REALIZABLE\\naag 1 1 0 1 0\\n2\\n2\\ni0 s0\\no0 s1\\n'");
    ExternalSolver solver = ExternalSolver.of(version.tool(), Script.command(folder, body));
    assertEquals(new ExternalSolver.Status(true, expected), solver.test(Cancellation.create()));
  }

  @Test
  void theSolverSeesNeitherTheUsersNamesNorAnOpenPrecedence() throws IOException {
    String body = "cp \"$2\" formula; shift 2; echo \"$@\" > arguments; echo UNREALIZABLE; exit 1";
    Specification problem =
        Problems.main("INPUTS { Go; v[1]; } OUTPUTS { s0; } GUARANTEE { Go && !v[0] -> X s0; }");
    StringBuilder log = new StringBuilder();
    Script.solver(Tool.LTLSYNT, folder, body).solve(problem, Cancellation.create(), log::append);
    String formula = "((s0 && (! s1)) -> (X s2))\n";
    assertEquals(formula, Files.readString(folder.resolve("formula")));
    assertEquals(
        "--ins=s0,s1 --outs=s2 --aiger --polarity=before-decompose --global-equivalence=no\n",
        Files.readString(folder.resolve("arguments")));
    for (String part : List.of("s1 = v[0]", formula, "--aiger", "UNREALIZABLE")) {
      assertTrue(log.toString().contains(part), log::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 1 1", "--run-in-non-native-mode, 1 1 1"})
  void owlGetsItsOptionOnlyWhereItAsksForIt(String demanded, String calls) throws IOException {
    String body =
        "echo 1 >> calls; [ \"$4\" = '%s' ] || { echo 'Use --run-in-non-native-mode' >&2; exit 255; }\n"
                .formatted(demanded)
            + Recording.named("owl-safety").replay(folder);
    ExternalSolver owl = Script.solver(Tool.OWL, folder, body);
    Problems.controller(Problems.solve(owl, Problems.SAFETY));
    Problems.controller(Problems.solve(owl, Problems.SAFETY));
    assertEquals(calls, String.join(" ", Files.readAllLines(folder.resolve("calls"))));
  }

  @ParameterizedTest
  @CsvSource({"--trace=off, heuristic", "--reordering=exact, exact"})
  void strixReordersHeuristicallyUnlessTheUserChooses(String option, String expected)
      throws IOException {
    String body =
        "[ \"$2\" = --version ] && { echo strix 21.0; exit 0; }; echo \"$@\" > arguments\n"
            + Recording.named("strix-aag").replay(folder);
    ExternalSolver strix = ExternalSolver.of(Tool.STRIX, Script.command(folder, body).with(option));

    Problems.controller(Problems.solve(strix, Problems.SAFETY));

    String[] parts = Files.readString(folder.resolve("arguments")).split("--reordering.");
    assertEquals(2, parts.length);
    assertTrue(parts[1].startsWith(expected), parts[1]);
  }

  @Test
  void anOlderLtlsyntIsNotGivenOptionsThatItLacks() throws IOException {
    String body =
        "case \"$*\" in *polarity*) echo \"unrecognized option '--polarity=no'\" >&2; exit 2;"
            + " esac\n"
            + Recording.named("ltlsynt-aag").replay(folder);
    Problems.controller(Problems.solve(Script.solver(Tool.LTLSYNT, folder, body), Problems.SAFETY));
  }

  @Test
  void ltlsyntIsTriedAgainWithoutAShortcutThatFails() throws IOException {
    String body =
        "case \"$*\" in *before-decompose*) echo non-existing child >&2; exit 2; esac\n"
            + Recording.named("ltlsynt-aag").replay(folder);
    Problems.controller(Problems.solve(Script.solver(Tool.LTLSYNT, folder, body), Problems.SAFETY));
  }

  @Test
  void ltlsyntChecksItsOwnCircuitsForLivenessUnlessItIsTimed() throws IOException {
    String body =
        "case \"$*\" in *--verify*) echo REALIZABLE; echo circuit is not OK >&2; exit 2; esac\n"
            + Recording.named("ltlsynt-aag").replay(folder);
    ExternalSolver solver = Script.solver(Tool.LTLSYNT, folder, body);
    Problems.controller(Problems.solve(solver, Problems.SAFETY));
    String cause = Problems.cause(Problems.solve(solver, Problems.of("G F s2")));
    assertTrue(cause.contains("circuit is not OK"), cause);
    Problems.controller(solver.solveWithoutSelfCheck(Problems.of("G F s2"), Cancellation.create()));
  }

  private Solution replay(String name, Specification problem) throws IOException {
    return Problems.solve(Recording.named(name).solver(folder), problem);
  }
}
