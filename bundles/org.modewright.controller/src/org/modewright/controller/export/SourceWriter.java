package org.modewright.controller.export;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Locale;
import org.modewright.controller.program.Program;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** What the files of C and of Verilog have in common: their comments are alike. */
abstract sealed class SourceWriter permits CWriter, VerilogWriter {

  /** In characters: five lines. A requirement or a title may be of any length. */
  private static final int LONGEST_COMMENT = 500;

  /** A program can take seconds to find, and serves both languages. */
  private static final Cache<Controller, Program> PROGRAMS =
      CacheBuilder.newBuilder().weakKeys().build();

  final Specification specification;
  final Program program;
  final String unit;
  private final Identifiers identifiers;
  private final StringBuilder text = new StringBuilder();

  SourceWriter(Controller controller, Identifiers identifiers, Cancellation cancellation) {
    this.specification = controller.specification();
    this.identifiers = identifiers;
    this.unit = identifiers.ofFile(controller.name());
    Program known = PROGRAMS.getIfPresent(controller);
    this.program =
        known != null
            ? known
            : Program.of(specification, controller.circuit(), controller.legend(), cancellation);
    PROGRAMS.put(controller, program);
  }

  /** Adds lines that are ready. */
  final void lines(String lines) {
    text.append(lines);
  }

  final String text() {
    return text.toString();
  }

  /** Adds a line. The user's text must come as an argument, mapped or made a {@link #remark}. */
  final void line(String template, Object... arguments) {
    text.append(String.format(Locale.ROOT, template, arguments)).append('\n');
  }

  /** Opens the comment at the top of the file. */
  final void heading() {
    line("/*");
    line(" * Controller for \"%s\", written by Modewright.", remark(specification.info().title()));
    line(" * To change it, change the specification and synthesize again.");
    line(" *");
    line(" * Before they were printed, the statements were proved to give the outputs of the");
    line(" * synthesized circuit on every run. The proof does not cover the printing.");
    line(" * A comment names the lines of the specification that another value would break.");
    List<String> byGates = program.outputsByGates();
    if (!byGates.isEmpty()) {
      line(
          " * No short form was found for %s: see \"as gates\" below.",
          remark(English.list(byGates)));
    }
    line(" *");
  }

  final String identifier(Port port) {
    return identifiers.of(port.name());
  }

  /** Adds the comments that go before a declaration: the real name, the range, the enum's codes. */
  final void describe(Port port, String indent) {
    if (!identifier(port).equals(port.name())) {
      line("%s/* \"%s\" in the specification */", indent, remark(port.name()));
    }
    if (port.signal() instanceof Ranged ranged) {
      line("%s/* From %d to %d */", indent, ranged.lower(), ranged.upper());
    }
    if (port.signal() instanceof Signal.Enumerated enumerated && !enumerated.isListed()) {
      for (Signal.Value value : enumerated.values()) {
        String meaning = port.name() + " == " + value.name() + " is " + value.predicate();
        line("%s/* Value: %s */", indent, remark(meaning));
      }
    }
  }

  /** Makes any text safe inside a block comment, and inside a string. */
  static String remark(String text) {
    String shown =
        text.length() > LONGEST_COMMENT ? text.substring(0, LONGEST_COMMENT) + "..." : text;
    return shown.replaceAll("\\s+", " ").replaceAll("[^ -~]|\\*(?=/)|(?<=/)\\*|[?\"\\\\`]", "_");
  }
}
