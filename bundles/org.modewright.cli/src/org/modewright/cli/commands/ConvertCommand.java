package org.modewright.cli.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.Usage;
import org.modewright.cli.options.UsageException;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Terminal;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.FormulaPrinter;
import org.modewright.core.spec.Auxiliaries;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.tlsf.text.Limits;

/** {@code modewright convert}. */
public final class ConvertCommand extends FileCommand {
  private static final Option TO =
      new Option("--to", "basic|ltl", "Basic TLSF, or one LTL formula");
  private static final Option OUT =
      new Option("--out", "DIR", "Write NAME.tlsf or NAME.ltl there, and print nothing");

  @Override
  public Usage usage() {
    return new Usage(
        "FILE... --to basic|ltl",
        "Expand each file",
        List.of(TO, OUT, Option.PARAMETER, Option.JSON));
  }

  @Override
  Work prepare(Arguments arguments, Terminal terminal) {
    String form = arguments.value(TO).orElse("");
    if (!form.equals("basic") && !form.equals("ltl")) {
      throw new UsageException("Say what to convert to: --to basic or --to ltl.");
    }
    boolean basic = form.equals("basic");
    Optional<OutputFolder> folder = arguments.value(OUT).map(out -> outputFolder(out, arguments));
    return (input, result, cancellation) -> {
      Specification plain = Auxiliaries.addedTo(input.specification());
      if (plain.length() > Limits.LENGTH) {
        result.error(
            Limits.CODE,
            "Written out, the file has more than "
                + Limits.show(Limits.LENGTH)
                + " operators and signals, the limit.");
        return;
      }
      if (plain.outputs().size() > input.specification().outputs().size()) {
        result.warning(
            "added-outputs",
            "The arithmetic would be too long to write out, so its gates are further outputs, named gate_0 and so on.");
      }
      String text = basic ? TlsfWriter.basic(plain) : ltl(plain, result);
      if (folder.isPresent()) {
        folder.get().write(input.name() + (basic ? ".tlsf" : ".ltl"), text, result);
      } else {
        result.text().append(text);
        result.fields().addProperty("text", text);
      }
    };
  }

  private static String ltl(Specification specification, FileResult result) {
    if (specification.info().finite()) {
      result.warning(
          "finite-traces", "The formula is about finite traces, which an LTL tool will not know.");
    }
    Map<Atom, String> names = specification.flatNames();
    return FormulaPrinter.parenthesised(specification.atTarget().formula(), names::get) + "\n";
  }
}
