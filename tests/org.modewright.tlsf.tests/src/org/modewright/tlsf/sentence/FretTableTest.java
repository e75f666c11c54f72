package org.modewright.tlsf.sentence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.modewright.testing.Repository;

/** Compares each combination of scope, condition and timing with the formula that FRET gives it. */
class FretTableTest {
  @TestFactory
  Stream<DynamicTest> eachRowMeansWhatFretSays() {
    List<String[]> rows =
        Repository.read(Repository.fret().resolve("semantics.tsv"))
            .lines()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    assertEquals(8 * 3 * 12, rows.size());
    return rows.stream()
        .map(
            row ->
                dynamicTest(
                    row[3],
                    () ->
                        Specimens.assertEquivalent(
                            Specimens.formula(asTlsf(row[4])),
                            Specimens.formula(Specimens.quoted(row[3])))));
  }

  private static String asTlsf(String formula) {
    return formula
        .replace("&", "&&")
        .replace("|", "||")
        .replace(" V ", " R ")
        .replace(',', ':')
        .replace("TRUE", "true")
        .replace("FALSE", "false");
  }
}
