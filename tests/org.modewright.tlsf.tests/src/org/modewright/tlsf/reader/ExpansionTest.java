package org.modewright.tlsf.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.tlsf.reader.Samples.INFO;
import static org.modewright.tlsf.reader.Samples.file;
import static org.modewright.tlsf.reader.Samples.guarantees;
import static org.modewright.tlsf.reader.Samples.read;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.FormulaPrinter;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;
import org.modewright.tlsf.text.SourceText;

class ExpansionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          a && b -> c # (a && b) -> c
          a || b && c # a || (b && c)
          a -> b <-> c # a -> (b <-> c)
          a -> b U c # (a -> b) U c
          a W b U c # (a W b) U c
          a U b U c # a U (b U c)
          a R b R c # (a R b) R c
          a U b R c S a T b # (((a U b) R c) S a) T b
          G a -> b # (G a) -> b
          ! state == IDLE # !(!state[0] && !state[1])
          X state != BUSY && a # (X !state[0]) && a
          &&[0 <= i < 2] v[i] -> c # (v[0] && v[1]) -> c
          &&[0 <= i < 0] v[i] # true
          ||[0 <= i < 0] v[i] # false
          ||[0 <= i < 2, i < j < 3] (v[i] U w[j]) # (v[0] U w[1]) || (v[0] U w[2]) || (v[1] U w[2])
          &&[(0 <= i < 2)] v[i] # v[0] && v[1]
          &&[((0 <= i) < (1 + 1)), ((i < ((j)) <= SIZEOF(v) - 2))] w[j] # w[1] && w[2] && w[2]
          ||[(i IN {1}), (j) IN ({2, 3})] (i < j && v[j]) # v[2] || v[3]
          G[(1 : 2)] a # X (a && X a)
          FORALL[i IN {3, 1, 3}] v[i] # v[1] && v[3]
          EXISTS[i <- {3, 2 .. 1}] v[i] # v[1] || v[2] || v[3]
          AND[0 LE i LEQ 2] v[i] # v[1] && v[2]
          OR[s ELEM {b, a}] X s # X b || X a
          NOT a AND b OR c IMPLIES a EQUIV b # ((!a && b) || c) -> (a <-> b)
          X[2] a # X X a
          X[0] a # a
          G[1:2] a # X (a && X a)
          F[0:1] a # a || X a
          G[2:1] a # true
          Y[2] a && H[0:1] b && O[1:2] c # Y Y a && (b && Y b) && Y (c || Y c)
          X[!] a && X[!2] b && F[0:1!] c # X a && X X b && (c || X c)
          v == w # (v[0] <-> w[0]) && (v[1] <-> w[1]) && (v[2] <-> w[2]) && (v[3] <-> w[3])
          v /= w # !(v == w)
          BUSY EQ state # state[0]
          a /* x /* y */ z */ && b # a && b
          1 < 2 -> a # a
          """)
  void expands(String written, String meant) {
    assertEquals(writtenOut(meant), writtenOut(written));
  }

  private static List<String> writtenOut(String formula) {
    return guarantees(file("", formula)).stream()
        .map(each -> FormulaPrinter.parenthesised(each, Atom::name))
        .toList();
  }

  @Test
  void keepsALongRangeOfStepsAsOneFormula() {
    Formula window = Window.of(Window.Kind.FINALLY, 3, 100_000, Atom.named("a"));
    assertEquals(List.of(window), guarantees(file("", "F[3:100000] a")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          8 / 4 / 2 # 4
          12 / 2 * 3 # 2
          2 * 6 DIV 4 # 3
          7 MOD 4 PLUS 2 MUL 3 MINUS 1 # 8
          10 - 3 - 2 # 5
          (0 - 7) / 2 # -4
          (0 - 7) % 2 # 1
          SIZEOF v - 1 # 3
          SIZEOF state # 2
          {0, 2 .. 3} # {0, 2}
          {3, 4 .. 1} # {}
          {3, 3 .. 1} # {}
          {1, 2} (+) {2, 3} (*) {3, 4} # {1, 2, 3}
          {1, 2, 3} (\\) {1, 2} (-) {2} # {2, 3}
          {1, 2} CUP {5} SETMINUS {5} CAP {1} # {1, 2}
          (+)[0 <= i < 3] {i, i + 1} # {0, 1, 2, 3}
          CUP[0 <= i < 2] {i} # {0, 1}
          CAP[0 <= i < 2] {i, i + 1} # {1}
          (*)[0 <= i < 2] {i, i + 1} # {1}
          |{4, 5, 5}| + SIZE {1} # 3
          MIN {4, 2} * MAX {4, 2} # 8
          SUM[1 <= i <= 4] i + 1 # 11
          +[1 <= i <= 2] i # 3
          PROD[1 <= i <= 4] i # 24
          *[1 <= i < 1] i # 1
          2 LE 2 # false
          2 GE 2 # false
          2 GEQ 2 && 2 LEQ 2 && 2 NEQ 3 # true
          2 IN {1} (+) {2} # true
          {1, 2} == {2, 1} # true
          IDLE != BUSY # true
          !!a # !!a
          X[2] a && G[0:1] b # X[2] a && (G[0:1] b)
          """)
  void computes(String expression, String value) {
    assertEquals(value, TlsfReader.read(file("x = " + expression, "a")).constants().get("x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          f(n) = n <= 0 : a otherwise : X f(n - 1) # f(2) # X X a
          f(n) = otherwise : b n == 1 : a # f(1) && f(2) # a && b
          f(n) = n > 0 : a n > 1 : b # f(2) # a
          f(n) = n > 0 : 3 n > 1 : 2 # v[f(1)] && v[f(2)] # v[3] && v[2]
          f(n) = n > 0 : b n > 1 : a otherwise : false # f(2) # a
          f(n) = n > 0 : a n > 1 : X b # f(2) # X b
          f(n) = n > 0 : a || b n > 1 : a && b n > 2 : !a # f(2) U f(3) # (a && b) U !a
          f(n) = n > 0 : !c n > 1 : !v[1] # f(2) # !v[1]
          f(n) = n == 0 : a 4 / n > 1 : b # f(0) # a
          f(n) = n <= 0 : a true : X f(n - 1) # f(1) # X a
          f(n) = (n == 0 : true) (otherwise : b) # f(0) -> f(1) # b
          f(n) = n > 0 && 4 / n > 1 : a otherwise : b # f(0) # b
          f(s) = 1 IN s : a |s| > 1 : b otherwise : c # f({2, 3}) # b
          f(x) = x ~ p U _ : p otherwise : X x # f(a U b) && f(c) # a && X c
          f(x) = (x ~ G !p) : p otherwise : x # f(G !a) && f(G b) # a && G b
          f(x) = x ~ p && q : f(p) U q otherwise : x # f(a && b && c) # (a U b) U c
          f(x) = x ~ !!p : p x ~ p W q : q x ~ true : c # f(!!a) && f(a W b) && f(true) # a && b && c
          H = 1; f(n) = n == H AND n <= H AND true : 1 + H n > 1 : 0 # v[f(1)] # v[2]
          late = early + 1; early = SIZEOF v - 3 # v[late] # v[2]
          f(a) = X a; g'@(bus) = bus[1] # f(b) && g'@(w) # X b && w[1]
          is(s, value) = s == value # is(state, BUSY) # state[0]
          W = 1; MAX = 3; T = {W} # &&[W <= S < MAX] v[S] W w[MAX T] # (v[1] && v[2]) W w[1]
          """)
  void appliesDefinitions(String definitions, String written, String meant) {
    assertEquals(guarantees(file("", meant)), guarantees(file(definitions, written)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MODES", "MODE", "WHEN", "ENTRY", "MAIN", "INPUTS", "ASSERT", "TITLE", "Mealy", "enum", "S",
        "W", "O", "IN", "SUM", "MAX", "Xa", "a@b'", "tür"
      })
  void takesForANameWhatIsAKeywordElsewhere(String name) {
    Specification specification =
        read(
            INFO
                + "MAIN { INPUTS { NAME; a } OUTPUTS { } ASSERT { NAME -> X NAME; a U NAME } } MODES { MODE NAME { WHEN NAME; ENTRY NAME && a } }"
                    .replace("NAME", name));
    assertEquals(List.of(name + " -> X " + name, "a U " + name), formulas(specification));
    assertEquals(name, specification.modes().get(0).name());
    assertEquals(formulas(specification), formulas(read(TlsfWriter.basic(specification))));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, false", "2, 1, true"})
  void warnsWhereALaterCaseWins(int first, int second, boolean warned) {
    String cases = "f(n) = n > 0 : " + first + " n > 1 : " + second;
    assertEquals(
        warned,
        TlsfReader.read(file(cases, "v[f(2)]")).problems().stream()
            .anyMatch(problem -> problem.code().equals("guards-overlap")));
  }

  @Test
  void tellsABusFromAnOperatorOfItsName() {
    assertEquals(
        List.of("O[1] && Y O[0]"),
        formulas(read(INFO + "MAIN { OUTPUTS { O[2] } ASSERT { O[1] && O[1:1] O[0] } }")));
  }

  @Test
  void readsSectionsInAnyOrderUnderAnyName() {
    Specification specification =
        read(
            INFO
                + "MAIN { GUARANTEES { a;; } INVARIANTS { a } ASSERT { } INPUTS { a } REQUIREMENTS"
                + " { a } ASSUMPTIONS { a } PRESET { a } INITIALLY { a } }");
    assertEquals(
        "[GUARANTEE, ASSERT, REQUIRE, ASSUME, PRESET, INITIALLY]",
        specification.requirements().stream().map(Requirement::section).toList().toString());
  }

  @Test
  void readsInfo() {
    Info info =
        read("""
        INFO { TAGS: first, "two words", TITLE TARGET: Mealy SEMANTICS: Strict,Moore
          DESCRIPTION: "says “so”\r\nand \\"so\\"" TITLE: "C:\\dir" } MAIN { }\
        """)
            .info();
    assertEquals(
        new Info(
            "C:\\dir",
            "says “so”\nand \"so\"",
            Timing.MOORE,
            true,
            false,
            Timing.MEALY,
            List.of("first", "two words", "TITLE"),
            info.span()),
        info);
  }

  @Test
  void keepsBothNextsOfFiniteTraces() {
    String text =
        file("", "X false; X[!] true; G[!0:1] a")
            .replace("SEMANTICS: Mealy", "SEMANTICS: Mealy,Finite");
    assertEquals("[X false, X[!] true, a && X[!] a]", guarantees(text).toString());
    assertEquals(guarantees(text), guarantees(TlsfWriter.basic(read(text))));
  }

  @Test
  void forbidsTheUnusedCodesOfEnums() {
    Specification specification =
        read(
            INFO
                + """
                GLOBAL { DEFINITIONS { enum colour = R: 00 G: 01, 10; enum wide = NONE: 000000000 SOME: 1********; } }
                MAIN { INPUTS { colour i; } OUTPUTS { wide o; } GUARANTEE { i == G -> i != R } }\
                """);
    List<Requirement> requirements = specification.requirements();
    assertEquals(
        "REQUIRE !i[0] || !i[1]",
        requirements.get(0).section() + " " + requirements.get(0).formula());
    assertTrue(requirements.get(0).implicit());
    assertTrue(
        (requirements.get(1).section() + " " + requirements.get(1).formula())
            .matches("ASSERT \\(!o\\[0].*!o\\[8]\\) \\|\\| o\\[0]"));
    assertEquals(
        "(!i[0] && i[1]) || (i[0] && !i[1]) -> !(!i[0] && !i[1])",
        requirements.get(2).formula().toString());
  }

  @Test
  void expandsAFamilyOfModesWithTheGivenParameters() {
    Reading reading =
        TlsfReader.read(
            SourceText.of(Case.named("counter").text()), Map.of("N", 5L), Cancellation.create());
    List<Mode> modes = Samples.specification(reading).modes();
    assertEquals(List.of("band_0", "band_1"), modes.stream().map(Mode::name).toList());
    Mode last = modes.get(1);
    assertEquals("counter[4] || counter[5]", last.predicate().toString());
    assertEquals("band", reading.source().text(last.span()));
    assertEquals("ENTRY counter[b * K];", reading.source().text(last.entry().orElseThrow().span()));
    assertEquals(Map.of("N", "5", "K", "4"), reading.constants());
  }

  @Test
  void namesTheMembersOfAFamilyAfterAllItsVariables() {
    List<Mode> modes =
        read(file("", "a")
                + "MODES { MODE m[p IN {IDLE, BUSY}, (1 <= i < 2)] { WHEN state == p && v[i] } }")
            .modes();
    assertEquals(List.of("m_IDLE_1", "m_BUSY_1"), modes.stream().map(Mode::name).toList());
  }

  @Test
  void keepsThePlaceOfEachRequirementAndTheNamesOfPredicates() {
    Reading reading =
        TlsfReader.read(file("both = a && b; soon = F a; n = 1", "\n  (both)\n -> c; soon"));
    Specification specification = Samples.specification(reading);
    Requirement first = specification.requirements().get(1);
    assertEquals("(both)\n -> c", reading.source().text(first.span()));
    assertEquals(List.of(5, 3), List.of(first.line(), first.span().column()));
    assertEquals(
        List.of("both"), specification.abbreviations().stream().map(Abbreviation::name).toList());
  }

  private static List<String> formulas(Specification specification) {
    return specification.requirements().stream().map(each -> each.formula().toString()).toList();
  }
}
