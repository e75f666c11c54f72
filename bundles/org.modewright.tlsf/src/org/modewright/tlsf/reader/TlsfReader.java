package org.modewright.tlsf.reader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.tlsf.expansion.Expander;
import org.modewright.tlsf.parser.FileParser;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/**
 * Reads TLSF with modes, from any thread. Whatever is wrong with the text comes back as problems;
 * only a cancellation throws. The parameters that are given replace the file's own values.
 */
public final class TlsfReader {
  private TlsfReader() {}

  public static Reading read(String text) {
    return read(SourceText.of(text), Map.of(), Cancellation.create());
  }

  public static Reading read(Path file, Map<String, Long> parameters, Cancellation cancellation)
      throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return read(stream, parameters, cancellation);
    }
  }

  /** Reads no more of the stream than a file may hold, and leaves it open. */
  public static Reading read(
      InputStream stream, Map<String, Long> parameters, Cancellation cancellation)
      throws IOException {
    byte[] bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
    return bytes.length > Limits.FILE_BYTES
        ? tooLarge(SourceText.of(""))
        : read(SourceText.decode(bytes), parameters, cancellation);
  }

  public static Reading read(
      SourceText source, Map<String, Long> parameters, Cancellation cancellation) {
    if (source.text().length() > Limits.FILE_BYTES) {
      return tooLarge(source);
    }
    if (source.text().indexOf(0) >= 0) {
      return refused(
          source,
          "not-text",
          "This is not a text file. From a word processor, save it as plain text.");
    }
    try {
      return DeepStack.call(() -> parseAndExpand(source, parameters, cancellation));
    } catch (OutOfMemoryError e) {
      // All that was built is garbage by now, so there is room to say so.
      return refused(
          source,
          Limits.CODE,
          "There is not enough memory to read this file. Give Java more with -Xmx, or lower a"
              + " parameter.");
    }
  }

  private static Reading parseAndExpand(
      SourceText source, Map<String, Long> parameters, Cancellation cancellation) {
    Findings findings = new Findings();
    Optional<SyntaxTree> parsed =
        FileParser.parse(source, /* sharing= */ true, findings, cancellation);
    if (parsed.isEmpty()) {
      return new Reading(source, Optional.empty(), findings.toList(), Map.of());
    }
    SyntaxTree tree = parsed.get();
    Info info = Layout.check(tree, findings);
    SymbolTable table = new SymbolTable(tree, findings);
    ImportCheck.check(tree, table, findings);
    Expander.Result result = Expander.expand(tree, table, info, parameters, findings, cancellation);
    if (findings.hasErrors()) {
      return new Reading(source, Optional.empty(), findings.toList(), result.constants());
    }
    SignalCheck.check(result.specification(), tree, table, findings);
    return new Reading(
        source, Optional.of(result.specification()), findings.toList(), result.constants());
  }

  private static Reading tooLarge(SourceText source) {
    return refused(
        source, Limits.CODE, "A file may have at most " + Limits.FILE_MEGABYTES + " MB.");
  }

  private static Reading refused(SourceText source, String code, String message) {
    return new Reading(
        source,
        Optional.empty(),
        List.of(Problem.error(code, message, SourceSpan.START)),
        Map.of());
  }
}
