package org.modewright.tlsf.reader;

import java.util.HashMap;
import java.util.Map;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Timing;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.syntax.Block;
import org.modewright.tlsf.text.Findings;

/** Checks that a file has the blocks that it needs, each once and in the order that syfco wants. */
final class Layout {
  private Layout() {}

  /** Checks the blocks, and reads the one that says how to understand the others. */
  static Info check(SyntaxTree tree, Findings findings) {
    Map<String, Block> blocks = new HashMap<>();
    String latest = "INFO";
    for (Block block : tree.root().getBlocks()) {
      String keyword = tree.head(tree.extent(block));
      Block first = blocks.putIfAbsent(keyword, block);
      if (first != null) {
        findings.error(
            "duplicate",
            "A file has one "
                + keyword
                + " block, and there is one on line "
                + tree.span(first).line()
                + ".",
            tree.headSpan(block));
      } else if (Place.TOP.keywords().indexOf(keyword) < Place.TOP.keywords().indexOf(latest)) {
        findings.warning(
            "block-order",
            "Other TLSF tools need " + keyword + " before " + latest + ".",
            tree.headSpan(block));
      } else {
        latest = keyword;
      }
    }
    String newLine = tree.source().lineEnd();
    if (!blocks.containsKey("MAIN")) {
      String main = String.join(newLine, "", "MAIN {", "  INPUTS { }", "  OUTPUTS { }", "}", "");
      int offset =
          blocks.containsKey("MODES")
              ? tree.span(blocks.get("MODES")).offset()
              : tree.source().text().length();
      findings.error(
          "missing-main",
          blocks.isEmpty()
              ? "The file is empty: a specification has an INFO and a MAIN block."
              : "The file has no MAIN block.",
          SourceSpan.START,
          new Fix("Add a MAIN block", new Edit(offset, 0, main)));
    }
    if (blocks.get("INFO") instanceof org.modewright.tlsf.syntax.Info info) {
      return InfoReader.read(info, tree, findings);
    }
    if (!blocks.isEmpty()) {
      StringBuilder text = new StringBuilder("INFO {").append(newLine);
      for (String key : InfoReader.REQUIRED) {
        text.append(InfoReader.line(key, Timing.MEALY)).append(newLine);
      }
      SourceSpan first = tree.tokenSpan(0);
      findings.error(
          "missing-info",
          "The file has no INFO block.",
          first,
          new Fix(
              "Add an INFO block", new Edit(first.offset(), 0, text + "}" + newLine + newLine)));
    }
    return Info.mealy("", "");
  }
}
