package org.modewright.tlsf.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.modewright.tlsf.ide.Samples.PLANT;

import java.util.List;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.ide.Samples;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;

class CompletionTest {
  /** The caret is at the section sign. */
  private static List<ContentAssistEntry> entries(String text) {
    return Completion.at(Samples.snapshot(text.replace("§", "")), text.indexOf('§'));
  }

  private static List<String> labels(String text) {
    return entries(text).stream().map(ContentAssistEntry::getLabel).toList();
  }

  private static List<String> inAssert(String typed) {
    return labels(PLANT.replace("ASSERT {", "ASSERT {\n" + typed + "\n"));
  }

  @Test
  void proposesSignalsFirstAndNarrowsByPrefix() {
    assertEquals(
        List.of("go", "state", "valve", "any(go)", "N"), inAssert("go -> §;").subList(0, 5));
    assertEquals(List.of("state", "SIZEOF", "some"), inAssert("go -> s§;"));
    assertEquals(List.of("valve"), inAssert("G va§"));
  }

  @Test
  void proposesOperatorsAfterAnOperandOnly() {
    assertEquals("&&", inAssert("valve[0] §;").get(0));
    assertEquals("go", inAssert("X[2] §;").get(0));
    assertEquals("go", inAssert("X §;").get(0));
  }

  @Test
  void proposesTheValuesOfTheEnumThatIsCompared() {
    assertEquals(List.of("IDLE", "BUSY", "DONE", "state"), inAssert("state == §;"));
  }

  @Test
  void proposesTheVariablesInScope() {
    assertEquals(
        List.of("k", "j", "go"), inAssert("&&[0 <= j < N] ||[j < k < N] valve[§];").subList(0, 3));
    assertEquals("j", inAssert("&&[0 <= j < N] (valve[§").get(0));
    assertEquals(List.of("i", "go"), labels(PLANT.replace("go[i];", "go[§];")).subList(0, 2));
    assertFalse(inAssert("go -> §;").contains("i"));
  }

  @Test
  void proposesWhatEachBlockCanHold() {
    assertEquals(List.of("specification", "INFO", "GLOBAL", "MAIN", "MODES"), labels("§"));
    assertEquals(List.of("GLOBAL", "MODES"), labels(Samples.file("MAIN { }\n§")));
    assertEquals(List.of("ASSERT", "ASSUME"), labels(PLANT.replace("ASSERT {", "ass§\nASSERT {")));
    assertEquals(
        List.of("TAGS", "STEP"), labels(PLANT.replace("TARGET:      Mealy", "TARGET: Mealy\n§")));
    assertEquals(List.of("Moore"), labels(PLANT.replace("TARGET:      Mealy", "TARGET: Mo§")));
    assertEquals(
        List.of("phase", "number", "enum", "real", "bus"),
        labels(PLANT.replace("go; }", "go; § }")));
    assertEquals(List.of("MODE", "family"), labels(PLANT.replace("MODES {", "MODES { §")));
    assertEquals(List.of("ENTRY"), labels(PLANT.replace("!= IDLE;", "!= IDLE; §")));
    assertEquals(List.of("valve"), labels(PLANT.replace("state != IDLE;", "val§")));
    assertEquals(List.of("INPUTS", "INITIALLY"), labels("MAIN { in§"));
  }

  @Test
  void proposesNothingInProse() {
    assertEquals(List.of(), inAssert("// g§"));
    assertEquals(List.of(), inAssert("/* g§ */"));
    assertEquals(List.of(), labels(PLANT.replace("\"plant", "\"§plant")));
  }

  @Test
  void aRuleGetsItsGWhereTheSectionGivesNone() {
    assertEquals(
        "${trigger} -> X ${response};", entries("MAIN { ASSERT { next§ } }").get(1).getProposal());
    assertEquals(
        "G (${trigger} -> X ${response});",
        entries("MAIN { GUARANTEE { next§ } }").get(1).getProposal());
  }

  @ParameterizedTest
  @CsvSource({
    "'§'",
    "'GLOBAL { § }'",
    "'GLOBAL { DEFINITIONS { § } }'",
    "'GLOBAL { PARAMETERS { § } }'",
    "'MAIN { § }'",
    "'MAIN { INPUTS { § } }'",
    "'MAIN { ASSUME { § } }'",
    "'MODES { § }'",
    "'MODES { MODE m { § } }'",
    "'INFO { § }'"
  })
  void everyTemplateIsCorrectSyntax(String text) {
    List<ContentAssistEntry> templates =
        entries(text).stream()
            .filter(entry -> entry.getKind().equals(ContentAssistEntry.KIND_SNIPPET))
            .toList();
    assertFalse(templates.isEmpty());
    for (ContentAssistEntry template : templates) {
      String filled = text.replace("§", Blanks.filled(template.getProposal()));
      assertFalse(
          Samples.snapshot(filled).resource().orElseThrow().getParseResult().hasSyntaxErrors(),
          filled);
    }
  }

  @Test
  void aNewSpecificationHasNoProblemsWhateverItsTitle() {
    Reading reading =
        TlsfReader.read(Templates.specification("a \"b\" \\")).withModeCheck(Cancellation.create());
    assertEquals(List.of(), reading.problems());
  }

  @Test
  void numbersTheBlanksForSnippets() {
    assertEquals("${1:a} ${2:b} ${1:a} $0", Blanks.numbered("${a} ${b} ${a} ${cursor}"));
  }
}
