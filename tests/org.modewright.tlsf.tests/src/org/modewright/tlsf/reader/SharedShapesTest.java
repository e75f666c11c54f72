package org.modewright.tlsf.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.parser.FileParser;
import org.modewright.tlsf.parser.Occurrence;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.syntax.RequirementSection;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.SourceText;

/** Requirements of one shape share a syntax tree, and must still read as each would alone. */
class SharedShapesTest {
  private static final String HEAD =
      """
      INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
      GLOBAL { DEFINITIONS { two = 2; both = a && b; twice(p) = p && X p; } }
      MAIN { INPUTS { a; b; bus[3]; } OUTPUTS { c; i; row[4]; }
      """;

  /** In a shape, $ is a signal, ? a bus and # a number. */
  private static final List<String> SHAPES =
      List.of(
          "$",
          "(! (($) && ($)))",
          "$ -> X $",
          "(($ || $) || !$) <-> $",
          "?[#] && !?[#]",
          "X[#] $",
          "G $ -> $",
          "$ && $ U $",
          "twice($)",
          "&&[# <= i < #] (?[i] || $)",
          "||[j IN {#, #}] ?[j]",
          "$ == $",
          "?[# - #] -> true");

  @Test
  void soundRequirementsExpandAsTheyDoAlone() {
    int read =
        compare(List.of("a", "b", "c", "both"), List.of("bus", "row"), List.of("1", "1", "1", "2"));
    assertTrue(read > 50, read + " files had no errors");
  }

  @Test
  void faultsAreReportedAtTheirOwnPlaces() {
    int read =
        compare(
            List.of("a", "b", "c", "c", "i", "two", "twice", "bus", "unknown"),
            List.of("bus", "row", "row", "a"),
            List.of("0", "1", "2", "3", "99999999999999999999"));
    assertTrue(read < 50, read + " files had no errors");
  }

  @Test
  void aSyntaxErrorAmongCopiesIsFoundOnItsLine() {
    Reading reading = TlsfReader.read(HEAD + "ASSERT {\na -> b;\nb -> c;\nc -> ;\nc -> a;\n} }");
    assertEquals(
        List.of(7), reading.problems().stream().map(problem -> problem.span().line()).toList());
  }

  @Test
  void aTreeHasEveryRequirementUnlessItIsAskedToShare() {
    SourceText source = SourceText.of(HEAD + "ASSERT { a -> b; b -> c; !c; c -> a; } }");
    SyntaxTree whole =
        FileParser.parse(source, new Findings(), Cancellation.create()).orElseThrow();
    SyntaxTree shared =
        FileParser.parse(source, true, new Findings(), Cancellation.create()).orElseThrow();
    assertEquals(4, section(whole).getFormulas().size());
    assertEquals(2, section(shared).getFormulas().size());
    assertEquals(
        section(whole).getFormulas().stream().map(whole::extent).toList(),
        shared.requirements(section(shared)).stream().map(Occurrence::extent).toList());
  }

  private static RequirementSection section(SyntaxTree tree) {
    return EcoreUtil2.getAllContentsOfType(tree.root(), RequirementSection.class).get(0);
  }

  /** Returns how many of 200 files were free of errors. */
  private static int compare(List<String> signals, List<String> buses, List<String> numbers) {
    Random random = new Random(1);
    Map<String, List<String>> choices = Map.of("$", signals, "?", buses, "#", numbers);
    int read = 0;
    for (int file = 0; file < 200; file++) {
      List<String> shapes = List.of(pick(SHAPES, random), pick(SHAPES, random));
      List<String> requirements =
          Stream.generate(
                  () ->
                      Pattern.compile("[$?#]")
                          .matcher(pick(shapes, random))
                          .replaceAll(blank -> pick(choices.get(blank.group()), random)))
              .limit(8)
              .toList();
      // The first of a section is always parsed. Both separators are equally long, so places agree.
      Reading alone = TlsfReader.read(text(requirements, "; } ASSERT {\n"));
      Reading shared = TlsfReader.read(text(requirements, ";           \n"));
      assertEquals(alone.problems(), shared.problems(), shared.source().text());
      assertEquals(alone.specification(), shared.specification(), shared.source().text());
      read += shared.specification().isPresent() ? 1 : 0;
    }
    return read;
  }

  private static String text(List<String> requirements, String separator) {
    return HEAD + "ASSERT {\n" + String.join(separator, requirements) + "} }";
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
