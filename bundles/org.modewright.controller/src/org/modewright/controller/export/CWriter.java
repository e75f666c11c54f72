package org.modewright.controller.export;

import java.util.List;
import java.util.Locale;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Signal;
import org.modewright.core.task.Cancellation;

/** Writes one C99 file, which also serves as its own header. */
final class CWriter extends SourceWriter {
  private final List<Mode> modes;
  private final String macro;
  private final CTypes types;
  private final CStep step;
  private final List<Port> inputs;
  private final List<Port> outputs;

  CWriter(Controller controller, Cancellation cancellation) {
    super(controller, Identifiers.C, cancellation);
    types = new CTypes(unit, specification);
    step = new CStep(program, unit, types);
    inputs = Port.of(specification.inputs());
    outputs = Port.of(specification.outputs());
    modes = specification.modes();
    macro = unit.toUpperCase(Locale.ROOT);
  }

  String write() {
    heading();
    line(" * Call %1$s_init once, then %1$s_step once for each step.", unit);
    line(" * To include this file as a header, define %s_DECLARATIONS_ONLY first.", macro);
    if (hasTypedInputs()) {
      line(
          " * An input out of its range counts as the nearest value within it; %s_inputs_in_range tells.",
          unit);
    }
    line(" */");
    line("#ifndef MODEWRIGHT_%1$s_C\n#define MODEWRIGHT_%1$s_C\n", macro);
    line(
        "#include <stdbool.h>%s\n",
        Port.of(specification.signals()).stream().anyMatch(Port::isTyped)
            ? "\n#include <stdint.h>"
            : "");
    declarations();
    line("#ifndef %s_DECLARATIONS_ONLY\n", macro);
    if (!modes.isEmpty()) {
      modeName();
    }
    if (hasTypedInputs()) {
      inputsInRange();
    }
    line("%s {\n%s}\n", initSignature(), step.init());
    lines(step.step(stepSignature()));
    line("#endif\n#endif");
    return text();
  }

  private void declarations() {
    for (Port port : Port.of(specification.signals())) {
      if (port.listed().isPresent()) {
        line(
            "typedef enum {\n  %s\n} %s;\n",
            String.join(",\n  ", types.constants(port)), types.of(port));
      }
    }
    struct("inputs", inputs);
    struct("outputs", outputs);
    if (!modes.isEmpty()) {
      line("typedef enum {");
      modes.forEach(mode -> line("  %s,", constant(mode)));
      line("  %s_NO_MODE /* before the first step, or when no mode's predicate holds */", unit);
      line("} %s_mode;\n", unit);
    }
    line("typedef struct {");
    lines(step.fields());
    line("} %s_state;\n", unit);
    line("#ifdef __cplusplus\nextern \"C\" {\n#endif");
    line("%s;", initSignature());
    line("%s;", stepSignature());
    if (hasTypedInputs()) {
      line("%s;", inRangeSignature());
    }
    if (!modes.isEmpty()) {
      line("%s;", modeNameSignature());
    }
    line("#ifdef __cplusplus\n}\n#endif\n");
  }

  private void struct(String name, List<Port> ports) {
    line("typedef struct {");
    for (Port port : ports) {
      describe(port, "  ");
      if (port.isTyped()) {
        line(
            "  %s %s%s;",
            types.of(port),
            identifier(port),
            port.isArray() ? "[" + port.elements().size() + "]" : "");
      } else {
        line(
            "  bool %s%s;",
            identifier(port),
            port.signal() instanceof Signal.Bit ? "" : "[" + port.signal().atoms().size() + "]");
      }
    }
    if (ports.isEmpty()) {
      line("  bool %sunused; /* C has no empty struct */", Identifiers.INTERNAL);
    }
    line("} %s_%s;\n", unit, name);
  }

  private void modeName() {
    line("%s {\n  switch (mode) {", modeNameSignature());
    modes.forEach(mode -> line("    case %s: return \"%s\";", constant(mode), remark(mode.name())));
    line("    default: return \"\";\n  }\n}\n");
  }

  private void inputsInRange() {
    line("%s {\n  (void) in;", inRangeSignature());
    for (Port port : inputs) {
      for (int i = 0; port.isTyped() && i < port.elements().size(); i++) {
        List<String> faults = types.outOfRange(port, field("in->", port, i));
        if (!faults.isEmpty()) {
          line("  if (%s) {\n    return false;\n  }", String.join(" || ", faults));
        }
      }
    }
    line("  return true;\n}\n");
  }

  private boolean hasTypedInputs() {
    return inputs.stream().anyMatch(Port::isTyped);
  }

  private String field(String owner, Port port, int index) {
    return owner + identifier(port) + (port.isArray() ? "[" + index + "]" : "");
  }

  private String inRangeSignature() {
    return "bool %1$s_inputs_in_range(const %1$s_inputs *in)".formatted(unit);
  }

  private String constant(Mode mode) {
    return CStep.modeConstant(unit, mode.name());
  }

  private String initSignature() {
    return "void %1$s_init(%1$s_state *memory)".formatted(unit);
  }

  private String stepSignature() {
    return "void %1$s_step(%1$s_state *memory, const %1$s_inputs *in, %1$s_outputs *out)"
        .formatted(unit);
  }

  private String modeNameSignature() {
    return "const char *%1$s_mode_name(%1$s_mode mode)".formatted(unit);
  }
}
