package org.modewright.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.testing.Repository;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ReportTest {
  private static final String GATE =
      """
      INFO { TITLE: "%s" DESCRIPTION: "%1$s" SEMANTICS: Mealy TARGET: Mealy }
      GLOBAL { PARAMETERS { N = 2; } }
      MAIN {
        INPUTS { train; key; }
        OUTPUTS { closed; bell; }
        PRESET { !closed; }
        REQUIRE { !(train && key); }
        ASSERT {
          !closed && train /* %1$s */ -> X closed;
          closed && key -> X !closed;
          !closed && X closed -> G[1:N] bell;
          bell -> !key || !train;
        }
      }
      MODES { MODE up { WHEN !closed; } MODE down { WHEN closed; } }
      """;

  @TempDir Path folder;
  private Document page;

  @Test
  void tellsOfEachConflictAndTracesEachRequirement() throws Exception {
    Call call = report(Repository.examples().resolve("autopilot.tlsf"));
    assertEquals(1, call.status(), call::toString);
    assertTrue(texts("//div[@class='banner bad']/p").get(0).matches("Unrealizable: 4 conflicts.*"));
    assertEquals(1, texts("//section[@id='mode-diagram']/svg").size());
    assertEquals(
        List.of("transition", "nominal", "maneuver", "waiting"),
        texts("//section[@id='conflicts']//div[svg]/h3/a"));
    assertEquals(
        List.of(
            "state == NOMINAL && !good -> X (state == MANEUVER)",
            "state == NOMINAL && standby -> X (state == STANDBY)"),
        texts("//div[h3/@id='conflict-2']/table[1]//code"));
    String repairs = texts("//div[h3/@id='conflict-2']/following-sibling::ol[1]").get(0);
    assertTrue(repairs.contains("+") && repairs.contains("!standby"), repairs);
    assertEquals(5, texts("//section[@id='conflicts']/ol").size());
    assertEquals(
        List.of("nominal", "nominal → maneuver"),
        governed("state == NOMINAL && !good -> X (state == MANEUVER)"));
  }

  @Test
  void showsALoopAndTheNamesOfRequirements() throws Exception {
    String text =
        GATE.formatted("")
            .replace(
                "bell -> !key || !train;",
                "[G<1>] closed -> F !closed; closed && !key -> X closed; train -> X closed || key;");
    assertEquals(1, report(Files.writeString(folder.resolve("gate.tlsf"), text)).status());
    assertTrue(texts("//section[@id='conflicts']//p").toString().contains("for ever"));
    assertTrue(texts("//section[@id='conflicts']//td/a").contains("line 12 [G<1>]"));
  }

  @Test
  void drawsAllowedTransitionsIfAModeWouldHaveNoWayOut() throws Exception {
    report(Files.writeString(folder.resolve("gate.tlsf"), GATE.formatted("Gate")));
    assertFalse(texts("//section[@id='mode-diagram']/svg").get(0).contains("allowed"));
    String free = GATE.formatted("Gate").replace("closed && key -> X !closed;", "");
    report(Files.writeString(folder.resolve("gate.tlsf"), free));
    assertTrue(texts("//section[@id='mode-diagram']/svg").get(0).contains("allowed"));
  }

  @Test
  void saysWhatTheVerdictRestsOn() throws Exception {
    byte[] bytes = GATE.formatted("Gate").replace("\n", "\r\n").getBytes(UTF_16);
    Call call = report(Files.write(folder.resolve("gate.tlsf"), bytes), "-p", "N=3", "--json");
    assertEquals("REALIZABLE", call.result().get("verdict").getAsString());
    String checksum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    assertEquals(List.of(checksum), texts("//tr[td='SHA-256']/td[2]"));
    assertEquals(List.of("N = 3"), texts("//tr[td='Parameters']//code"));
    assertEquals(
        List.of(Call.of("--version").out().strip().replace("modewright", "Modewright")),
        texts("//tr[td='Written by']/td[2]"));
    assertEquals(List.of("!(train && key)"), texts("//section[@id='assumptions']//code"));
    assertEquals(List.of("the start only", ""), governed("!closed"));
    assertEquals(List.of("down", "down → up"), governed("closed && key -> X !closed"));
    assertEquals(List.of("up", ""), governed("!closed && X closed -> G[1:N] bell"));
    assertEquals(List.of("all", ""), governed("bell -> !key || !train"));
  }

  @Test
  void isNotGreenWithAWarning() throws Exception {
    report(
        Files.writeString(
            folder.resolve("a.tlsf"), GATE.formatted("").replace("key; }", "key; spare; }")));
    assertTrue(texts("//div[@class='banner doubt']/p").get(0).matches("Realizable: .*warnings?"));
    assertTrue(texts("//section[@id='warnings']//td").toString().contains("spare"));
  }

  @Test
  void keepsTheUsersTextAsTextAndNeedsNothingElse() throws Exception {
    String text = "</title></style><script>alert('&amp;')</script><img src=x> %s $1 ]]>";
    report(Files.writeString(folder.resolve("a&b.tlsf"), GATE.formatted(text + "\u0007\u202e")));
    assertTrue(texts("//h1").get(0).startsWith(text));
    assertTrue(texts("//section[@id='requirements']//code").get(1).contains(text));
    assertEquals(List.of(), texts("//script | //img | //link | //@src"));
    String html = Files.readString(folder.resolve("a&b.html"));
    assertFalse(html.contains("://") || html.contains("url("));
    List<String> anchors = texts("//@id");
    assertEquals(anchors.size(), Set.copyOf(anchors).size());
    texts("//@href").forEach(link -> assertTrue(anchors.contains(link.substring(1)), link));
  }

  @Test
  void aFileWithErrorsHasNoReport() throws IOException {
    String overlapping = GATE.formatted("").replace("WHEN closed", "WHEN true");
    Path file = Files.writeString(folder.resolve("gate.tlsf"), overlapping);
    Call call = Call.of("report", file, "--out", folder);
    assertEquals(2, call.status());
    assertFalse(Files.exists(folder.resolve("gate.html")));
  }

  @Test
  void aFileWithoutAVerdictHasOneThatSaysSo() throws Exception {
    Path file = Files.writeString(folder.resolve("gate.tlsf"), GATE.formatted(""));
    assertEquals(3, report(file, "--solver", "strix").status());
    assertTrue(texts("//div[@class='banner doubt']/p").get(0).startsWith("Unknown"));
    assertFalse(texts("//section[@id='conflicts']/p").contains("None."));
  }

  private Call report(Path file, String... options) throws Exception {
    Call call = Call.of("report", file, "--out", folder, List.of(options));
    Path html = folder.resolve(file.getFileName().toString().replace(".tlsf", ".html"));
    page = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(html.toFile());
    return call;
  }

  private List<String> governed(String requirement) throws XPathExpressionException {
    return texts(
        "//section[@id='requirements']//tr[td/code='" + requirement + "']/td[position() > 2]");
  }

  private List<String> texts(String path) throws XPathExpressionException {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> nodes.item(index).getTextContent().strip())
        .toList();
  }
}
