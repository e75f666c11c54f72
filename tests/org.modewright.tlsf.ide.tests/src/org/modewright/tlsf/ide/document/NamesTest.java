package org.modewright.tlsf.ide.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.tlsf.ide.Samples.PLANT;
import static org.modewright.tlsf.ide.Samples.at;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewright.testing.Repository;
import org.modewright.tlsf.ide.Samples;
import org.modewright.tlsf.ide.view.Glossary;
import org.modewright.tlsf.lexer.Place;

class NamesTest {
  private static List<Integer> lines(String text, String caret) {
    Snapshot snapshot = Samples.snapshot(text);
    Declaration declaration = snapshot.names().declarationAt(at(text, caret)).orElseThrow();
    return snapshot.names().occurrences(declaration).stream()
        .map(token -> snapshot.source().line(token.offset()))
        .toList();
  }

  @Test
  void anArgumentHidesASignal() {
    assertEquals(List.of(24, 27, 28), lines(PLANT, "go ->"));
    assertEquals(List.of(19, 19, 19), lines(PLANT, "go[i]"));
  }

  @Test
  void eachRangeHasItsOwnVariable() {
    assertEquals(List.of(28, 28), lines(PLANT, "i]);"));
    assertEquals(List.of(19, 19), lines(PLANT, "i < SIZEOF"));
  }

  @Test
  void theVariableOfARangeHidesASignal() {
    String text = PLANT.replace("i < N] (go -> valve[i])", "go < N] valve[go]");
    assertEquals(List.of(24, 27), lines(text, "go; }"));
    assertEquals(List.of(28, 28), lines(text, "go];"));
  }

  @Test
  void enumsAndModesHaveNamesOfTheirOwn() {
    String text = PLANT.replace("phase", "state").replace("MODE idle", "MODE state");
    assertEquals(List.of(13, 25), lines(text, "state state"));
    assertEquals(List.of(34), lines(text, "state {"));
  }

  @Test
  void namesAreFoundBeyondASyntaxError() {
    assertEquals(List.of(24, 27, 28), lines(PLANT.replace("== BUSY);", "== ;"), "go -> valve"));
  }

  @Test
  void namesAreFoundInATextThatIsTooDeepForXtext() {
    String deep = "(".repeat(20_000) + "go" + ")".repeat(20_000);
    assertEquals(List.of(24, 27, 28), lines(PLANT.replace("(go -> valve[i])", deep), "go ->"));
  }

  @Test
  void aFamilyMayRangeOverASet() {
    String text =
        PLANT.replace("MODE rest { WHEN state != IDLE", "MODE rest[k IN {0, 1}] { WHEN valve[k]");
    assertEquals(List.of(35, 35), lines(text, "k];"));
    Block family =
        Samples.snapshot(text).structure().firstBlock(Place.MODES).orElseThrow().blocks().get(1);
    assertTrue(family.closed());
    assertEquals(1, family.statements().size());
  }

  @ParameterizedTest
  @MethodSource("org.modewright.tlsf.ide.Samples#ownFiles")
  void everyNameOfACorrectFileHasADeclaration(Path file) {
    Snapshot snapshot = Samples.snapshot(Repository.read(file));
    assertTrue(snapshot.names().isLinked());
    assertEquals(
        List.of(),
        snapshot.structure().tokens().stream()
            .filter(token -> Glossary.meaningOf(token.symbol() + "()").isEmpty())
            .filter(token -> token.isName() && token.place() != Place.INFO)
            .filter(token -> snapshot.names().declarationOf(token).isEmpty())
            .toList());
  }
}
