package org.modewright.ui.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.spec.SourceSpan;

class RelocationTest {
  private static final String BEFORE =
      "ASSERT {\n  go -> X a;\n  stop -> X b;\n  stop -> X !b;\n}\n";

  /** Where does the third line's requirement go? A slash stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      ASSERT {/go -> X a;/stop -> X b;/stop -> X !b;/}                     # 3: stop -> X b
      new;//ASSERT {/go -> X a;/stop -> X b;/stop -> X !b;/}               # 5: stop -> X b
      ASSERT {/stop -> X !b;/go -> X a;/}/stop -> X b;                     # 5: stop -> X b
      ASSERT { go -> X a; stop -> X b; stop -> X !b; }                     # 1: stop -> X b
      ASSERT {/go -> X a;/stop && !go -> X b;/stop -> X !b;/}              # 3: stop && !go -> X b;
      ASSERT {/go -> X a;/stop -> X b || c;/stop && d -> X !b;/}           # 3: stop -> X b || c;
      ASSERT {/go -> X a;/other;/stop && !go -> X b;/stop -> X !b;/}       # 4: stop && !go -> X b;
      ASSERT {/go -> X a;/stop -> X !b;/}                                  # deleted
      ASSERT {/go -> X a;/stop -> X !b || c;/}                             # deleted
      ''                                                                   # deleted
      """)
  void aRequirementIsFoundAfterAnEdit(String after, String expected) {
    var relocation = new Relocation(BEFORE, after.replace("/", "\r\n"));

    Optional<SourceSpan> found = relocation.of(new SourceSpan(BEFORE.indexOf("stop"), 11, 3, 3));

    assertEquals(
        expected,
        found.map(span -> span.line() + ": " + relocation.excerpt(span)).orElse("deleted"));
  }
}
