package org.modewright.tlsf.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.tlsf.reader.Samples.apply;
import static org.modewright.tlsf.reader.Samples.errors;
import static org.modewright.tlsf.reader.Samples.file;
import static org.modewright.tlsf.reader.Samples.guarantees;
import static org.modewright.tlsf.reader.Samples.meaning;
import static org.modewright.tlsf.reader.Samples.read;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.text.SourceText;

/** In the tables, ¶ stands for the end of a line. */
class SlipsTest {
  private static final String CLEAN =
      """
      INFO {
        TITLE: "Lamp"
        DESCRIPTION: ""
        SEMANTICS: Mealy
        TARGET: Mealy
      }
      GLOBAL {
        PARAMETERS {
          N = 2;
          K = 1;
        }
        DEFINITIONS {
          enum phase = IDLE: 0 BUSY: 1;
          pick(i) = i == 0 : press otherwise : press && lamp[i];
          both(i) = press || G F pick(i);
        }
      }
      MAIN {
        INPUTS {
          press;
          hold;
        }
        OUTPUTS { lamp[N]; phase state; }
        ASSERT {
          press -> X hold;
          (hold || press) -> lamp[K];
          &&[0 <= j < N] (lamp[j] -> state == BUSY);
        }
        GUARANTEE { both(1); }
      }
      MODES {
        MODE off { WHEN !press; ENTRY !hold; }
        MODE on { WHEN press; }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          a & b # foreign-symbol # a && b
          a | b # foreign-symbol # a || b
          a => b # foreign-symbol # a -> b
          a <=> b # foreign-symbol # a <-> b
          a –> b # foreign-symbol # a -> b
          a ∧ b # foreign-symbol # a && b
          a∨b # foreign-symbol # a || b
          ¬a # foreign-symbol # !a
          G ~a # foreign-symbol # G !a
          a → b # foreign-symbol # a -> b
          □a # foreign-symbol # G a
          [] a # foreign-symbol # G a
          X◇a # foreign-symbol # X F a
          state = IDLE # foreign-symbol # state == IDLE
          state ≠ IDLE # foreign-symbol # state != IDLE
          &&[0 ≤ i < 2] v[i] # foreign-symbol # v[0] && v[1]
          GF a # joined-operators # G F a
          FG(a) # joined-operators # F G a
          GF !a # joined-operators # G F !a
          Xrequest # joined-operators # X request
          a and b # keyword-case # a && b
          a u b # keyword-case # a U b
          not a # keyword-case # !a
          g (a) # keyword-case # G a
          a U TRUE # keyword-case # a U true
          always (a -> b) # misspelt-keyword # G (a -> b)
          a -> next b # misspelt-keyword # a -> X b
          a until b # misspelt-keyword # a U b
          a -> c' # undeclared # a -> X c
          state <> IDLE # foreign-symbol # state != IDLE
          G <> a # foreign-symbol # G F a
          a¶ G b # missing-semicolon # a; G b
          a¶ (b -> c) # missing-semicolon # a; b -> c
          a, b # missing-semicolon # a; b
          a b # missing-operator # a; b
          G (a -> b; c # missing-bracket # G (a -> b); c
          v[0; c # missing-bracket # v[0]; c
          a); b # syntax # a; b
          reqeust # undeclared # request
          Request # undeclared # request
          v_1 # undeclared # v[1]
          v[4] # index-out-of-range # v[3]
          &&[2 <= i <= 4] v[i] # index-out-of-range # v[2] && v[3]
          &&[i IN {1 .. 3}] v[i] # misuse # v[1] && v[2] && v[3]
          a U 1 # type # a U true
          G a -> b # precedence # G (a -> b)
          a -> b U c # precedence # a -> (b U c)
          a W b && c # precedence # (a W b) && c
          v[8 / 4 / 2 - 1] # precedence # v[0]
          """)
  void theFirstFixOfAFormulaGivesWhatWasMeant(String written, String code, String meant) {
    String text = file("", written.replace('¶', '\n'));
    Problem problem = onlyProblem(text);
    assertEquals(code, problem.code(), problem.message());
    String fixed = apply(problem.fixes().get(0), text);
    assertEquals(List.of(), problems(fixed));
    assertEquals(guarantees(file("", meant)), guarantees(fixed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          "Lamp" # “Lamp” # curly-quotes # 2
          "Lamp" # "Lamp” # curly-quotes # 2
          "Lamp" # Lamp # info # 2
          "Lamp" # "Lamp"; # syntax # 2
          TITLE # Title # keyword-case # 2
          TITLE: # TITLE # syntax # 2
          TITLE: # TITLE = # syntax # 2
          ASSERT { # ASSERT: { # syntax # 24
          WHEN press # WHEN: press # syntax # 33
          0 BUSY # 0, BUSY # syntax # 13
          : press otherwise # : press; otherwise # syntax # 14
          hold;¶  } # hold; -- held¶  } # foreign-symbol # 21
          DESCRIPTION: "" # `` # missing-field # 1
          TARGET: Mealy # `` # missing-field # 1
          TARGET: Mealy # TARGET: mealy # keyword-case # 5
          N = 2; # N = 2 # missing-semicolon # 9
          BUSY: 1; # BUSY: 1 # missing-semicolon # 13
          lamp[i]; # lamp[i] # missing-semicolon # 14
          enum # ENUM # keyword-case # 13
          i == 0 # i = 0 # foreign-symbol # 14
          press || G # press | G # foreign-symbol # 15
          press && lamp # press and lamp # keyword-case # 14
          G F pick # GF pick # joined-operators # 15
          MAIN # Main # keyword-case # 18
          INPUTS # inputs # keyword-case # 19
          OUTPUTS # OUTPUT # misspelt-keyword # 23
          GUARANTEE # GUARENTEE # misspelt-keyword # 29
          press;¶    hold # press¶    hold # missing-semicolon # 20
          press;¶    hold # press,¶    hold # missing-semicolon # 20
          lamp[N]; # lamp[N] # missing-semicolon # 23
          phase state # phse state # undeclared # 23
          X hold; # X hold # missing-semicolon # 25
          lamp[K]; # lamp[K] # missing-semicolon # 26
          BUSY);¶  } # BUSY); # missing-bracket # 27
          both(1); }¶} # both(1); } # missing-bracket # 29
          both(1); } # both(1); }; # syntax # 29
          WHEN press; }¶} # WHEN press; } # missing-bracket # 33
          !hold; } # !hold; # missing-bracket # 32
          !press; # !press # missing-semicolon # 32
          MODE on # mode on # keyword-case # 33
          WHEN press # when press # keyword-case # 33
          """)
  void theFirstFixOfAFileRestoresIt(String right, String wrong, String code, int line) {
    String text = CLEAN.replace(right.replace('¶', '\n'), wrong.replace('¶', '\n'));
    Problem problem = onlyProblem(text);
    assertEquals(
        code + " " + line, problem.code() + " " + problem.span().line(), problem.message());
    assertEquals(meaning(read(CLEAN)), meaning(read(apply(problem.fixes().get(0), text))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          `` # a && # An expression is missing after '&&', before '}'.
          `` # a -> X # An expression is missing after 'X'.
          `` # a ^ b # For 'a or b but not both'
          `` # a xor b # For 'a or b but not both'
          `` # a && && b # An expression is missing before '&&'.
          `` # G[a -> b] # a formula goes in parentheses
          `` # R1: G a # goes in square brackets
          `` # a; ASSERT { b } # belongs directly inside MAIN
          `` # a -> next # 'next' is not declared.
          enum e = P, Q # a # An enum reads
          `` # v[-1] # Index -1 is out of range
          `` # a == !b # put it in parentheses
          `` # &&[i < 4] v[i] # Expected a range such as
          `` # &&[0 <= i < 2] v[i] -> w[i] # 'i' is not declared.
          `` # G[2] a # G takes a range of steps
          `` # X[1:2] a # X takes one number of steps
          `` # X[0 - 1] a # cannot be negative
          `` # v # 'v' is a bus, but a formula is needed here. Pick a bit
          `` # a[0] # 'a' is a single signal, but a bus is needed here.
          `` # v + a > 3 # a number is needed
          `` # v == IDLE # v has 4 bits and IDLE has 2.
          `` # v[1 / 0] # Division by zero
          `` # v[9223372036854775807 + 1] # too large
          `` # v[99999999999999999999] # too large
          `` # v[MIN {}] # not empty
          `` # v[|{1, a}|] # one type
          `` # v[|{1, 1 .. 2}|] # never reaches
          `` # a ~ x # can only be the whole guard
          `` # a /* /* */ # Comments nest
          `` # a "b # never closed
          f(x) = x # f(a, b) # 'f' takes 1 argument, not 2.
          f(x, x) = x # a # two arguments named 'x'
          f(n) = n > 1 : a # f(1) # No guard holds for 'f(1)'.
          f(x) = x : a otherwise : b # f(c) # cannot depend on signals
          f(n) = v[n] # f(7) # 'v' has bits 0 to 3. (Used from line 4.)
          f(x) = x ~ G a : b # a # 'a' is taken
          x = a b # x # An operator is missing before 'b'
          x = y; y = x # x # 'x' is defined by itself, through 'y'.
          a = 1 # b # 'a' is already a definition, on line 2.
          enum e = P: 0 Q: 10 # a # equally long
          enum e = P: 0* Q: 01 # a # 'Q' shares a code with 'P'.
          enum e = P: 2 # a # made of 0, 1 and *
          """)
  void namesTheCause(String definitions, String formula, String message) {
    assertOnlyErrorSays(message, file(definitions, formula));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          MODES { MODE m { } } # needs a WHEN
          MODES { MODE m { WHEN a; WHEN b } } # A mode has one WHEN
          MODES { MODE m { a } } # Expected one of WHEN, ENTRY, but here is 'a'.
          MODES { MODE m_0 { WHEN a } MODE m[0 <= i < 1] { WHEN !a } } # 'm_0' is already a mode
          MAIN { } # one MAIN block
          ASSERT { a } # 'ASSERT' belongs directly inside MAIN
          left over # Expected one of INFO, GLOBAL, MAIN, MODES, but here is 'left'.
          } # closes nothing
          """)
  void namesTheCauseAfterMain(String tail, String message) {
    assertOnlyErrorSays(message, file("", "a") + tail);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "G (a -> b)",
        "(G a) -> b",
        "G F a -> G F b",
        "a -> G b",
        "G F a || (G F b && F c)",
        "X a -> b",
        "G (a || b) && c",
        "(a -> b) U c",
        "!a U X b",
        "v[2 * 3 / 4]"
      })
  void doesNotWarnOfWhatIsPlain(String formula) {
    assertEquals(List.of(), problems(file("", formula)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"!G a -> b && c", "a && b -> c U a || b", "v[12 / 2 * 3]"})
  void offersToKeepASurprisingMeaning(String formula) {
    String text = file("", formula);
    assertEquals(guarantees(text), guarantees(apply(onlyProblem(text).fixes().get(1), text)));
  }

  @Test
  void blamesTheStringThatLacksItsEnd() {
    String text =
        CLEAN.replace("\"Lamp\"", "\"Lamp").replace("DESCRIPTION: \"\"", "DESCRIPTION: \"Lit\"");
    assertEquals("Lamp", read(apply(onlyProblem(text).fixes().get(0), text)).info().title());
  }

  @Test
  void namesTheCauseInInfo() {
    assertOnlyErrorSays("no field 'AUTHOR'", CLEAN.replace("TARGET", "AUTHOR: me TARGET"));
    assertOnlyErrorSays(
        "A comma is missing", CLEAN.replace("SEMANTICS: Mealy", "SEMANTICS: Mealy Strict"));
    assertOnlyErrorSays("in double quotes", CLEAN.replace("\"Lamp\"", "my lamp"));
    assertOnlyErrorSays(
        "SEMANTICS is Mealy or Moore", CLEAN.replace("SEMANTICS: Mealy", "SEMANTICS: Mealy,Moore"));
  }

  @Test
  void theModeCheckRefusesTemporalModes() {
    Reading reading =
        TlsfReader.read(CLEAN.replace("WHEN press", "WHEN X press").replace("ENTRY !", "ENTRY F !"))
            .withModeCheck(Cancellation.create());
    assertEquals(
        List.of("entry-temporal", "mode-temporal"),
        errors(reading).stream().map(Problem::code).toList());
    assertTrue(reading.specification().isEmpty());
  }

  @Test
  void reportsEachOfSeveralSlipsOnce() {
    assertEquals(
        List.of(
            "4 missing-operand", "5 foreign-symbol", "5 missing-semicolon", "7 missing-bracket"),
        problems(file("", "a -> ;\n a & b\n c;\n (a")).stream()
            .map(each -> each.span().line() + " " + each.code())
            .toList());
  }

  @Test
  void offersToDeclareASignalOrWidenABus() {
    String undeclared = file("", "alarm");
    assertEquals(
        "alarm",
        read(apply(onlyProblem(undeclared).fixes().get(1), undeclared)).outputs().get(0).name());
    String narrow = file("", "v[5]");
    assertEquals(
        6, read(apply(onlyProblem(narrow).fixes().get(1), narrow)).inputs().get(2).atoms().size());
  }

  @Test
  void addsTheBlocksThatAreMissing() {
    String text = "// nothing yet\n";
    text = apply(onlyProblem(text).fixes().get(0), text);
    text = apply(onlyProblem(text).fixes().get(0), text);
    assertEquals(List.of(), problems(text));
  }

  @Test
  void warnsOfUnusedAndCollidingSignals() {
    String text =
        Samples.INFO + "MAIN { INPUTS { x[2]; x_1; x_2; spare; } ASSERT { x[0] && x_1 && x_2 } }";
    List<Problem> warnings = TlsfReader.read(text).problems();
    assertEquals(
        List.of("name-collision", "unused-signal"), warnings.stream().map(Problem::code).toList());
    assertEquals(3, read(apply(warnings.get(1).fixes().get(0), text)).inputs().size());
  }

  @Test
  void refusesAParameterThatTheFileLacks() {
    Reading reading = TlsfReader.read(SourceText.of(CLEAN), Map.of("n", 3L), Cancellation.create());
    assertEquals("The file has no parameter 'n'. It has N, K.", errors(reading).get(0).message());
  }

  private static void assertOnlyErrorSays(String message, String text) {
    Problem problem = onlyProblem(text);
    assertTrue(problem.isError() && problem.message().contains(message), problem.message());
  }

  private static Problem onlyProblem(String text) {
    List<Problem> problems = problems(text);
    assertEquals(1, problems.size(), problems::toString);
    return problems.get(0);
  }

  private static List<Problem> problems(String text) {
    return TlsfReader.read(text).problems().stream()
        .filter(problem -> !problem.code().equals("unused-signal"))
        .toList();
  }
}
