package org.modewright.tlsf.sentence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.tlsf.sentence.Specimens.assertEquivalent;
import static org.modewright.tlsf.sentence.Specimens.file;
import static org.modewright.tlsf.sentence.Specimens.formula;
import static org.modewright.tlsf.sentence.Specimens.formulaOf;
import static org.modewright.tlsf.sentence.Specimens.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.spec.Problem;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.rewrite.Edits;

/** The ways to word a sentence, and what is said of wrong ones. */
class WordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          IN MODE m, The sw SHALL, Always, SATISFY r. # G (m -> r)
          during m mode sw shall always satisfy r # G (m -> r)
          if in m shall the sw always satisfy r # G (m -> r)
          while m & c sw shall always satisfy r # G (m && c -> r)
          except when in m sw shall never satisfy r # G (r -> m)
          unless in mode m sw shall always satisfy r # G (m || r)
          except while m | c sw shall always satisfy r # G (m || c || r)
          only while m sw shall eventually satisfy r # G (r -> m)
          before m & c sw shall always satisfy r # r W (m && c)
          before mode m sw shall always satisfy r # r W m
          before m mode, sw shall always satisfy r # r W m
          sw shall initially satisfy r # r
          sw shall at the same timepoint satisfy r # r
          in m sw shall at the last timepoint satisfy r # G (m && X !m -> r)
          unless c sw shall immediately satisfy r # G (!c && !Y !c -> r)
          whenever c is FALSE sw shall immediately satisfy r # G (c || r)
          unless c is False sw shall immediately satisfy r # G (c && !Y c -> r)
          whenever c, whenever s sw shall immediately satisfy r # G (c && s -> r)
          whenever c and if s sw shall immediately satisfy r # G (c && s && !Y (c && s) -> r)
          whenever m or whenever c and whenever s sw shall immediately satisfy r # G ((m || c) && s -> r)
          in m and whenever c sw shall immediately satisfy r # G (m && c -> r)
          sw shall always satisfy !m & c | s xor r # G !(((!m && c) || s) <-> r)
          sw shall always satisfy m => c -> s <=> r # G ((m -> (c -> s)) <-> r)
          sw shall always satisfy ! m = c & r != s # G (!(m <-> c) && !(r <-> s))
          sw shall always satisfy r = (m & c) | s = true # G ((r <-> m && c) || s)
          sw shall always satisfy if m & c then s -> r # G (m && c && s -> r)
          sw shall always satisfy s & (if m then r) # G (s && (m -> r))
          sw shall always satisfy ite(m, c, r) # G ((m && c) || (!m && r))
          sw shall always satisfy FTP | r # X G r
          sw shall always satisfy r = preBool(true, c) # r && G (c <-> X r)
          in m sw shall always satisfy preBool(false, c) # !m && G (X m -> c)
          sw shall always satisfy rose(c) -> next(r) # G (c && !Y c -> X r)
          while prevOcc(c, s) sw shall always satisfy r # G (Y (!c S (c && s)) -> r)
          in m sw shall always satisfy at the previous occurrence of c, false # G (m -> !Y (m S (m && c)))
          sw shall always satisfy r <-> 2 ^ 3 ^ 2 = 512 & -2 ^ 2 = -4 & 7-1 - 2 * 2 = 7 mod 5 # G r
          sw shall always satisfy r <-> 1.5e1 = 15 & absReal(-0.5) = 1 / 2.0 & maxInt(1, 2) = 2 # G r
          """)
  void meansWhatFretMeans(String sentence, String expected) {
    Reading reading = TlsfReader.read(file("", quoted(sentence)));
    assertEquivalent(formula(expected), formulaOf(reading));
    assertEquals(List.of(), problems(reading));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          sw shall always satisfy ~r # ~ # G !r
          whenever c is false sw shall immediately satisfy r # false # G (c || r)
          sw shall always satisfy m & if c then r # if c then r # G (m && (c -> r))
          sw shall always satisfy if m -> c then r # if m -> c then r # G ((m -> c) -> r)
          sw shall always satisfy if m then c <-> r # if m then c <-> r # G (m -> (c <-> r))
          sw shall until if c then s satisfy r # if c then s # r W (c -> s)
          sw shall always satisfy if m then c else r # if m then c else r # G ((m && c) || (!m && r))
          whenever c and s sw shall immediately satisfy r # and # G (c && s -> r)
          sw shall always satisfy not r # not # G !r
          sw shall always satisfy c == r # == # G (c <-> r)
          """)
  void doesWhatWasMeantAndWarnsWhereFretDiffers(String sentence, String word, String expected) {
    Reading reading = TlsfReader.read(file("", quoted(sentence)));
    assertEquivalent(formula(expected), formulaOf(reading));
    Problem warning = only(reading);
    assertEquals(SentenceParser.FRET_DIFFERS, warning.code());
    assertEquals(word, reading.source().text(warning.span()));
    Reading fixed = fixed(reading, warning);
    assertEquals(List.of(), problems(fixed));
    assertEquivalent(formula(expected), formulaOf(fixed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          the sw shal always satisfy r # shal # Did you mean 'shall'? # true
          the sw shall alwasy satisfy r # alwasy # Did you mean 'always'? # true
          the sw shall always satisfies r # satisfies # 'satisfy' # false
          whenver c the sw shall satisfy r # whenver # Did you mean 'whenever'? # true
          the sw shall at the nxt timepoint satisfy r # nxt # Did you mean 'next'? # true
          the sw shall within 3 satisfy r # satisfy # a unit # false
          the sw shall within 3 tiks satisfy r # tiks # Did you mean 'ticks'? # true
          the sw shall within 1.5 ticks satisfy r # 1.5 ticks # whole number # true
          the sw shall always satisfy (r & c # ( # never closed # true
          the sw shall always satisfy r & # & # ends too early # false
          the sw shall satisfy r within 3 ticks # within # too late # false
          the fuel pump shall satisfy r # fuel pump # one word # true
          the sw when c shall satisfy r # sw when c # before the component # false
          when c & the sw shall satisfy r # the # Expected a name # false
          in m & c the sw shall satisfy r # & # write 'while' # false
          when c is high the sw shall satisfy r # high # write '=' # false
          the sw shall always satisfy rr # rr # not declared # false
          the sw shall always satisfy sqrt(r) # sqrt # not declared # false
          the sw shall always satisfy persisted(r) # persisted # persisted(n, p) # false
          the sw shall always satisfy persisted(3, 1, r) # persisted(3, 1, r) # nearer # false
          the sw shall always satisfy r & 3 # 3 # number # false
          the sw shall always satisfy 1 < 2 < 3 # < # do not chain # false
          The valve is closed. # valve # 'shall' is missing # false
          """)
  void reportsAnErrorAtItsWord(String sentence, String word, String message, boolean fixable) {
    Reading reading = TlsfReader.read(file("", quoted(sentence)));
    Problem error = only(reading);
    assertTrue(error.isError() && error.message().contains(message), error::toString);
    assertEquals(word, reading.source().text(error.span()));
    if (fixable) {
      assertEquals(List.of(), problems(fixed(reading, error)));
    }
  }

  @Test
  void noScrambledSentenceBreaksTheReader() {
    List<String> words =
        List.of(
            ("only in m mode , upon c is TRUE or unless persisted ( 2 , s ) the sw shall within 3 seconds"
                    + " satisfy if r then ~ prevOcc ( m , c [ 1 ] ) ^ 2.5 = - \\\"c\\\" else 1e99 / 0 .")
                .split(" "));
    Random random = new Random(3);
    for (int i = 0; i < 1500; i++) {
      List<String> changed = new ArrayList<>(words);
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        int at = random.nextInt(changed.size());
        changed.subList(at, Math.min(changed.size(), at + random.nextInt(5))).clear();
        changed.add(at, random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
      }
      Reading reading = TlsfReader.read(file("", quoted(String.join(" ", changed))));
      assertEquals(
          reading.specification().isEmpty(),
          reading.problems().stream().anyMatch(Problem::isError),
          changed::toString);
    }
  }

  @Test
  void aHugeSentenceIsAnError() {
    for (String response :
        List.of("(".repeat(4000) + "r" + ")".repeat(4000), "r & ".repeat(9000) + "r")) {
      Reading reading = TlsfReader.read(file("", quoted("sw shall satisfy " + response)));
      assertFalse(reading.specification().isPresent());
      assertTrue(only(reading).message().contains("at most"));
    }
  }

  private static List<Problem> problems(Reading reading) {
    return reading.problems().stream()
        .filter(each -> !each.code().equals("unused-signal"))
        .toList();
  }

  private static Problem only(Reading reading) {
    assertEquals(1, problems(reading).size(), () -> problems(reading).toString());
    return problems(reading).get(0);
  }

  private static Reading fixed(Reading reading, Problem problem) {
    return TlsfReader.read(Edits.applied(reading.source().text(), problem.fixes().get(0).edits()));
  }
}
