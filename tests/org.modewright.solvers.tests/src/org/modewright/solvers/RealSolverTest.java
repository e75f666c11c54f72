package org.modewright.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.modewright.core.solve.Solution;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;

/** Runs each solver that is installed. One that is not shows as a skipped test. */
class RealSolverTest {
  private static final List<String> REALIZABLE =
      List.of(
          "true",
          "G (s0 -> F s2) && G (s1 -> F s3) && G !(s2 && s3)",
          "(G F s0 && G F s1) <-> (G F s2)",
          "(F G s0 && G F s1) <-> (G F s2 && F G s3)",
          "(G F s0) -> ((!s2 U s0) && (s0 R !s3) && (s4 W s1) && G F s3)",
          // The default shortcuts of ltlsynt 2.12.1 go wrong on these.
          "(G X !s1) -> (G (!s2 <-> s3) && G (!s4 && s2) && G (X !s1 || s4))",
          "(G (s2 && s4)) -> ((G s2) && G (s4 || !s0))",
          "X ((s3 <-> !s3) || !s3 || !s4) && G (s4 <-> !s2)");

  private static final List<String> UNREALIZABLE =
      List.of("false", "(F s0) <-> s2", "(G F s0) <-> (F G s2)", "s2 U s0");

  @TestFactory
  Stream<DynamicNode> eachInstalledSolver() {
    return Arrays.stream(Tool.values()).map(RealSolverTest::suite);
  }

  private static DynamicNode suite(Tool tool) {
    ExternalSolver solver = ExternalSolver.find(tool, "", System.getenv());
    if (solver.command().isEmpty()) {
      return DynamicTest.dynamicTest(
          tool.title(), () -> assumeTrue(false, tool.title() + " is not installed"));
    }
    // A case with numbers can keep an external solver busy for minutes or longer.
    Stream<DynamicTest> cases =
        Case.all().stream()
            .filter(each -> Problems.read(each.text()).comparisons().all().isEmpty())
            .map(each -> DynamicTest.dynamicTest(each.name(), () -> solvesCase(solver, each)));
    Stream<DynamicTest> formulas =
        Stream.concat(REALIZABLE.stream(), UNREALIZABLE.stream())
            .map(each -> DynamicTest.dynamicTest(each, () -> solvesFormula(solver, each)));
    Stream<DynamicTest> others =
        Stream.of(
            DynamicTest.dynamicTest("self-test", () -> passesItsTest(solver)),
            DynamicTest.dynamicTest("one-sided", () -> takesNoInputsOrNoOutputs(solver)),
            DynamicTest.dynamicTest("liveness", () -> livenessIsVerified(solver)));
    return DynamicContainer.dynamicContainer(
        tool.title(), Stream.of(others, formulas, cases).flatMap(tests -> tests));
  }

  private static void solvesCase(ExternalSolver solver, Case expected) {
    Report report = Problems.synthesize(solver, Problems.read(expected.text()));
    assertEquals(expected.verdict(), report.verdict().name(), report.explanation());
    assertEquals(report.verdict() != Verdict.ERROR, report.verified(), report.explanation());
    if (expected.byModes()) {
      assertEquals(Report.Method.MODES, report.method(), report.explanation());
      assertEquals(solver.name(), report.solver(), report.explanation());
    }
  }

  private static void solvesFormula(ExternalSolver solver, String formula) {
    Specification problem = Problems.of(formula);
    Solution solution = Problems.solve(solver, problem);
    if (REALIZABLE.contains(formula)) {
      assertTrue(Problems.meets(problem, Problems.controller(solution)));
    } else {
      assertEquals(new Solution.Unrealizable(), solution);
    }
  }

  private static void passesItsTest(ExternalSolver solver) {
    ExternalSolver.Status status = solver.test(Cancellation.create());
    assertTrue(status.works(), status.message());
  }

  private static void takesNoInputsOrNoOutputs(ExternalSolver solver) {
    Specification blinker = Problems.main("OUTPUTS { a; } ASSERT { a <-> X !a; }");
    assertTrue(Problems.meets(blinker, Problems.controller(Problems.solve(solver, blinker))));
    Specification helpless = Problems.main("INPUTS { a; } ASSERT { a; }");
    assertEquals(new Solution.Unrealizable(), Problems.solve(solver, helpless));
  }

  private static void livenessIsVerified(ExternalSolver solver) {
    Report report = Problems.synthesize(solver, Problems.of("G (s0 -> F s2)"));
    assertEquals(Verdict.REALIZABLE, report.verdict(), report.explanation());
    assertTrue(report.verified());
  }
}
