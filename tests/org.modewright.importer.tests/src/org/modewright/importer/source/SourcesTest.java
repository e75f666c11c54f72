package org.modewright.importer.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.importer.model.Component;
import org.modewright.importer.model.Entry;
import org.modewright.importer.model.Variable;

class SourcesTest {
  private static final String FIRST = "when dry, the pump shall immediately satisfy !läuft | alarm";
  private static final String SECOND = "the pump shall always satisfy persisted(2, dry) => alarm";
  private static final List<String> EXPECTED = List.of("P-1=" + FIRST, "P-2=" + SECOND);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,Sentence\nP-1,\"@1\"\nP-2,\"@2\"\n",
        "ID;Requirement\r\nP-1;@1\r\nP-2;@2",
        "id\ttext\rP-1\t@1\rP-2\t@2\r",
        "Id | Sentence\nP-1 | @1\nP-2 | @2\n",
        "ID,Sentence\nP-1,@1\nP-2,@2\n",
        "ID,Sentence,Why\nP-1,@1,Dry running, however short, harms it\nP-2,@2,\n",
        "P-1,@1\nP-2,@2\n",
        "P-1: @1\nP-2: @2\n",
        "P-1 \"@1\"\nP-2 \"@2\"\n",
        "sep=;\nP-1;@1\nP-2;@2\n",
        "Sentence;Owner;ID\n@1;Ann;P-1\n@2;Bo;P-2\n",
        "\"@1\",P-1\n\"@2\",P-2\n",
        "What the pump shall do;;\nRevision;3;\n;;\n;ID;Text\n\n;P-1;@1\n;;\n;P-2;@2\n;;\n",
        "Pumpe\nLfd.;Kennung;Anforderung\n1;P-1;@1\n2;P-2;@2\n",
        "ID;Description;FRETish\nP-1;It shall stop.;@1\nP-2;It shall warn.;@2\n",
        "ID;Text\nP-1;@1\nID;Text\nAlarms;\n P-2 ; @2 \n",
      })
  void readsATableAsPeopleSaveIt(String table) throws IOException {
    String text = table.replace("@1", FIRST).replace("@2", SECOND);
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      Source source = read("pump.csv", text.getBytes(encoding));
      assertEquals(EXPECTED, entries(source), encoding);
    }
  }

  @Test
  void aColumnOfSentencesIsNotCutAtItsCommas() throws IOException {
    assertEquals(
        List.of("=" + FIRST, "=" + SECOND), entries(read("a.txt", FIRST + "\n" + SECOND + "\n")));
  }

  @Test
  void noCellOfATableIsLost() throws IOException {
    Component component =
        read(
                "a.csv",
                "Pump, revision 3\nID;Text;Kind;Why\nSafety;;;\nA-1;It is quiet.;;\n"
                    + ("A-2;" + SECOND + ";Assumption;\"Two\nlines\"\nA-3;;;\nEnd;;;\n"))
            .components()
            .get(0);
    assertEquals(List.of("Pump, revision 3", "End"), component.notes());
    assertEquals(
        List.of(
            new Entry("A-1", "row 4", "It is quiet.", false, List.of("Safety")),
            new Entry("A-2", "row 5", SECOND, true, List.of("Kind: Assumption", "Why: Two\nlines")),
            new Entry("A-3", "row 7", "", false, List.of())),
        component.entries());
  }

  @Test
  void readsEachSheetOfAWorkbook() throws IOException {
    String strings =
        "<sst><si><t>ID</t></si><si><t>Sentence</t></si><si><r><t>"
            + FIRST.replace("pump", "</t></r><r><rPr><b/></rPr><t>pump")
            + "_x000D_</t></r><rPh><t>x</t></rPh></si></sst>";
    String rows =
        "<row r='2'><c r='B2' t='inlineStr'><is><t>Title</t></is></c></row>"
            + "<row r='4'><c r='B4' t='s'><v>1</v></c><c r='C4'/><c r='AA4' t='s'><v>0</v></c></row>"
            + "<row r='5'><c r='B5' t='s'><v>2</v></c><c r='AA5'><v>1.1000000000000001</v></c></row>";
    String more =
        "<row><c t='str'><f>A1</f><v>P-2</v></c><c t='inlineStr'><is><t>"
            + SECOND.replace(">", "&gt;")
            + "</t></is></c></row>";
    Source source = workbook(strings, rows, "<row><c><v>7</v></c></row>", more);
    assertEquals(List.of("1.1=" + FIRST, "P-2=" + SECOND), entries(source));
    assertEquals("row 5 of S0", source.components().get(0).entries().get(0).place());
    assertEquals(
        List.of("Sheet 'S1' has no sentences, and is not imported."),
        source.problems().stream().map(Problem::message).toList());
  }

  @Test
  void readsTheThreeShapesOfAnExport() throws IOException {
    String requirements =
        """
        [{"reqid": "P-10", "project": "p", "fulltext": "\\"It is quiet.\\"", "parent_reqid": "F-1"},
         {"reqid": "P-2", "project": "p", "fulltext": "%s", "rationale": "Why", "status": null},
         {"reqid": "F-1", "project": "p", "fulltext": "it hums",
          "semantics": {"component_name": "<b><i>fan</i></b>"}}]"""
            .formatted(SECOND);
    String variables =
        """
        [{"project": "p", "component_name": "pump", "variable_name": "dry", "idType": "Input",
          "dataType": "uint8", "modeldoc": false},
         {"project": "p", "component_name": "pump", "variable_name": "x", "dataType": ["double"],
          "modeldoc": true}]""";
    Path both =
        Files.writeString(
            folder.resolve("both"),
            "{\"requirements\": " + requirements + ", \"variables\": " + variables + "}");
    Path first = Files.writeString(folder.resolve("r.json"), requirements);
    Path second = Files.writeString(folder.resolve("v.json"), variables);
    for (List<Path> files :
        List.of(List.of(both), List.of(first, second), List.of(second, first))) {
      List<Component> components =
          Sources.read(files, Cancellation.create()).stream()
              .flatMap(source -> source.components().stream())
              .toList();
      assertEquals(List.of("fan", "pump"), components.stream().map(Component::name).toList());
      assertEquals(
          List.of("F-1", "P-10"), components.get(0).entries().stream().map(Entry::id).toList());
      assertEquals(List.of("Rationale: Why"), components.get(1).entries().get(0).notes());
      assertEquals(
          List.of(new Variable("dry", Variable.Role.INPUT, Variable.Type.INTEGER, "", "")),
          components.get(1).variables());
    }
  }

  @Test
  void brokenOrHugeInputGetsAnErrorWithItsPlace() throws IOException {
    assertRefused(read("a.json", "[\n{\"reqid\": \"A\",\n \"fulltext\": \"th"), 3, "cut off");
    assertRefused(read("a.json", "[{\"reqid\": \"A\"}]\n]"), 2, "not valid JSON");
    assertRefused(read("a.json", "[".repeat(100_000)), 1, "nests too deeply");
    assertRefused(read("a.json", "{\"name\": 1}"), 1, "not a FRET export");
    assertRefused(read("a.json", "[{\"reqid\": \"A\"}, 3]"), 1, "Record 2");
    assertRefused(read("a.json", "[]"), 1, "no requirements");
    assertRefused(read("a.csv", " \n"), 1, "empty");
    assertRefused(read("a.csv", "a,b\n1,2\n"), 1, "no requirements");
    assertRefused(read("a.csv", "ID,Text\nA,x shall satisfy y\nB,\"x\n"), 3, "never closed");
    assertRefused(read("a.csv", "A,x shall satisfy y\n".repeat(20_001)), 1, "20,000");
    assertRefused(read("a.csv", new byte[Sources.MOST_BYTES + 1]), 1, "32 MB");
    assertRefused(read("a.xls", new byte[] {-48, -49, 17, -32, 0}), 1, "XLSX");
    assertRefused(read("a.xlsx", "PK\3\4 and no more"), 1, "damaged");
    assertRefused(workbook("<sst/>", "<row><c t='s'><v>4</v></c></row>"), 1, "damaged");
    assertRefused(workbook("<sst/>", " ".repeat(Sources.MOST_BYTES)), 1, "once unpacked");
    Path other = Files.writeString(folder.resolve("other.txt"), "x shall satisfy y");
    assertRefused(
        workbook(
            "<!DOCTYPE sst [<!ENTITY e SYSTEM '"
                + other.toUri()
                + "'>]><sst><si><t>&e;</t></si></sst>",
            "<row><c t='s'><v>0</v></c></row>"),
        1,
        "damaged");
  }

  private static void assertRefused(Source source, int line, String words) {
    Problem problem = source.problems().get(0);
    assertTrue(problem.isError() && problem.message().contains(words), problem::toString);
    assertEquals(line, problem.span().line());
    assertEquals(List.of(), source.components());
  }

  private Source workbook(String strings, String... sheets) throws IOException {
    Map<String, String> parts = new HashMap<>(Map.of("xl/sharedStrings.xml", strings));
    String links = "<Relationship Id='s' Type='x/sharedStrings' Target='sharedStrings.xml'/>";
    String names = "";
    for (int i = 0; i < sheets.length; i++) {
      parts.put("xl/" + i, "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
      links += "<Relationship Id='r%d' Type='x/worksheet' Target='/xl/%d'/>".formatted(i, i);
      names += "<sheet name='S%d' sheetId='9' r:id='r%d'/>".formatted(i, i);
    }
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + names + "</sheets></workbook>");
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return Sources.read(List.of(file), Cancellation.create()).get(0);
  }

  private Source read(String name, String text) throws IOException {
    return read(name, text.getBytes(UTF_8));
  }

  private Source read(String name, byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve(name), bytes);
    return Sources.read(List.of(file), Cancellation.create()).get(0);
  }

  private static List<String> entries(Source source) {
    assertEquals(1, source.components().size(), () -> source.problems().toString());
    return source.components().get(0).entries().stream()
        .map(entry -> entry.id() + "=" + entry.text())
        .toList();
  }
}
