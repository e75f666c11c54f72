package org.modewright.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.cli.Call.each;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.projection.Projection;
import org.modewright.core.projection.Projections;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;
import org.modewright.tlsf.reader.TlsfReader;

/** The commands that read and write specifications: check, convert and project. */
class FilesTest {
  private static final Case COUNTER = Case.named("counter");
  private static final String SMALL =
      """
      INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }
      MAIN { INPUTS { r[1]; } OUTPUTS { g; } REQUIRE { r[0] } ASSERT { r[0] -> X[2] g } }
      """;

  @TempDir Path folder;

  static List<Case> legalCases() {
    return Case.all().stream().filter(each -> each.errorCode().isEmpty()).toList();
  }

  @Test
  void saysWhenTheFolderIsAFile() {
    Path counter = Case.named("counter").file();
    Call call = Call.of("project", counter, "--out", counter);
    assertEquals(2, call.status());
    assertTrue(call.err().contains("not a folder"), call.err());
  }

  @Test
  void checkIsSilentAboutAGoodFile() {
    assertEquals(
        new Call(0, "", ""),
        Call.of("check", Repository.examples().resolve("autopilot-repaired.tlsf")));
  }

  @Test
  void checkReportsAsCompilersDo() throws IOException {
    Path slip = write("slip.tlsf", SMALL.replace("->", "=>"));
    Call call = Call.of("check", slip, Case.named("modes-overlap").file(), folder);
    assertEquals(2, call.status());
    assertEquals(
        slip + ":2:71: error: '=>' is not TLSF here: write '->'.",
        call.out().lines().findFirst().orElseThrow());
    assertTrue(call.out().contains("both hold when"), call.out());
    assertTrue(
        call.out().endsWith(folder + ":1:1: error: Cannot read the file: it is a folder.\n"));
  }

  @Test
  void checkOnlyWarnsOfWhatCannotBeSolved() throws IOException {
    Path file =
        write("unsupported.tlsf", SMALL.replace("SEMANTICS: Mealy", "SEMANTICS: Finite,Mealy"));
    Call check = Call.of("check", "--json", file);
    assertEquals(0, check.status());
    assertEquals(List.of("not-supported"), each(check.result().get("problems"), "code"));
    assertEquals(3, Call.of("synth", file).status());
  }

  @Test
  void readsAFileAsWindowsSavesIt() throws IOException {
    Path file = Files.createDirectory(folder.resolve("my files")).resolve("a counter.tlsf");
    Files.writeString(file, COUNTER.text().replace("\n", "\r\n"), UTF_16);
    assertEquals(
        Call.of("convert", "--to", "basic", COUNTER.file()),
        Call.of("convert", "--to", "basic", file));
  }

  @Test
  void convertsToOneFormulaForTheTarget() throws IOException {
    assertEquals("((G (r_0)) -> (G ((r_0) -> (X (X (g))))))\n", ltl(SMALL));
    assertEquals(
        "((G (X (r_0))) -> (G ((X (r_0)) -> (X (X (g))))))\n",
        ltl(SMALL.replace("SEMANTICS: Mealy", "SEMANTICS: Moore")));
    assertEquals(
        "(((r_0) -> (X (X (g)))) W (! (r_0)))\n",
        ltl(SMALL.replace("SEMANTICS: Mealy", "SEMANTICS: Mealy,Strict")));
  }

  @ParameterizedTest
  @MethodSource("legalCases")
  void basicTlsfKeepsTheVerdict(Case each) {
    assertEquals(0, Call.of("convert", each.file(), "--to", "basic", "--out", folder).status());
    Path basic = folder.resolve(each.name() + ".tlsf");
    assertFalse(Repository.read(basic).matches("(?s).*\n(GLOBAL|MODES).*"));
    assertEquals(each.verdict(), Call.of("synth", basic).out().lines().findFirst().orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("legalCases")
  void projectionsReadBackToTheirMeaning(Case each) {
    assertEquals(0, Call.of("project", each.file(), "--out", folder).status());
    Specification whole = read(each.text());
    List<Projection> projections = Projections.of(whole, Cancellation.create());
    assertEquals(whole.modes().size(), projections.size());
    for (Projection projection : projections) {
      Path file = folder.resolve(each.name()).resolve(projection.mode().name() + ".tlsf");
      assertEquals(meaning(projection.specification()), meaning(read(Repository.read(file))));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100})
  void theCountersProjectionsMentionOnlyTheBitsThatTheyNeed(int size) {
    Call call = Call.of("project", COUNTER.file(), "-p", "N=" + size, "--out", folder);
    assertEquals(size / 4 + 1, call.out().lines().count());
    for (int band = 0; band <= size / 4; band++) {
      int low = 4 * band;
      String text = Repository.read(folder.resolve("counter/band_" + band + ".tlsf"));
      List<Integer> bits =
          Pattern.compile("counter_(\\d+)")
              .matcher(text)
              .results()
              .map(match -> Integer.valueOf(match.group(1)))
              .distinct()
              .toList();
      // Its own, and those of the ways in and out: the neighbours, the first and the last.
      assertTrue(
          bits.stream()
              .allMatch(bit -> bit == 0 || bit == size || (bit >= low - 1 && bit <= low + 4)),
          "band " + band + " has " + bits);
      assertTrue(low == size || bits.contains(low + 1), "band " + band + " has " + bits);
    }
  }

  @Test
  void projectsNoIllegalModesAndWarnsOfOldProjections() {
    assertEquals(2, Call.of("project", Case.named("modes-gap").file(), "--out", folder).status());
    assertFalse(Files.exists(folder.resolve("modes-gap")));
    Call.of("project", COUNTER.file(), "-p", "N=8", "--out", folder);
    assertTrue(
        Call.of("project", COUNTER.file(), "-p", "N=7", "--out", folder)
            .err()
            .contains("band_2.tlsf is not from this run"));
  }

  @Test
  void overwritesNeitherAnInputNorAnotherFilesOutput() throws IOException {
    Path file = write("counter.tlsf", SMALL);
    assertEquals(2, Call.of("convert", file, "--to", "basic", "--out", folder).status());
    assertEquals(SMALL, Files.readString(file));
    Call twins = Call.of("convert", file, COUNTER.file(), "--to", "ltl", "--out", folder);
    assertEquals(2, twins.status());
    assertEquals(ltl(SMALL), Files.readString(folder.resolve("counter.ltl")));
  }

  @Test
  void saysWhyItCannotWrite() throws IOException {
    Call call = Call.of("convert", COUNTER.file(), "--to", "basic", "--out", write("taken", ""));
    assertEquals(2, call.status());
    assertTrue(call.err().contains("is not a folder"), call.err());
  }

  private static List<Object> meaning(Specification specification) {
    return List.of(
        specification.inputAtoms().stream().map(Atom::flatName).toList(),
        specification.outputAtoms().stream().map(Atom::flatName).toList(),
        shape(specification.formula()));
  }

  /** The formula as nested lists, without the grouping within a chain of && or of ||. */
  private static List<Object> shape(Formula formula) {
    List<Object> shape =
        new ArrayList<>(
            List.of(formula instanceof Atom atom ? atom.flatName() : formula.operator()));
    for (Formula operand : formula.operands()) {
      List<Object> inner = shape(operand);
      boolean chained =
          operand.is(formula.operator()) && (formula.is(Operator.AND) || formula.is(Operator.OR));
      shape.addAll(chained ? inner.subList(1, inner.size()) : List.of(inner));
    }
    return shape;
  }

  private String ltl(String text) throws IOException {
    return Call.of("convert", "--to=ltl", write("formula.tlsf", text)).out();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Specification read(String text) {
    return TlsfReader.read(text).specification().orElseThrow();
  }
}
