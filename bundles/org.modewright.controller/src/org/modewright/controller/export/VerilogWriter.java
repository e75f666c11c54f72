package org.modewright.controller.export;

import java.math.BigDecimal;
import java.util.List;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Signal;
import org.modewright.core.task.Cancellation;

/** Writes one synthesizable Verilog-2001 module. */
final class VerilogWriter extends SourceWriter {
  private final List<Mode> modes;

  VerilogWriter(Controller controller, Cancellation cancellation) {
    super(controller, Identifiers.VERILOG, cancellation);
    modes = specification.modes();
  }

  String write() {
    heading();
    line(
        " * One step is one cycle of clk: the outputs follow the inputs within the cycle, and the");
    line(
        " * state moves on at the rising edge. While rst is high, an edge restarts the"
            + " controller.");
    line(" */");
    line("module %s (", unit);
    ports();
    line(");");
    lines(new VerilogStep(program).body());
    line("endmodule");
    return text();
  }

  private void ports() {
    List<Port> inputs = Port.of(specification.inputs());
    List<Port> signals = Port.of(specification.signals());
    int left = signals.size() + (modes.isEmpty() ? 0 : 1);
    line("  input wire clk,\n  input wire rst%s", left > 0 ? "," : "");
    for (int i = 0; i < signals.size(); i++) {
      Port port = signals.get(i);
      describe(port, "  ");
      if (port.isArray()) {
        line(
            "  /* %d elements of %d bits%s, the first in the lowest */",
            port.elements().size(), port.width(), port.isSigned() ? " with a sign" : "");
      }
      if (port.decimals() > 0) {
        line(
            "  /* In units of %s */",
            BigDecimal.ONE.movePointLeft(port.decimals()).toPlainString());
      }
      line(
          "  %s %s%s%s",
          i < inputs.size()
              ? "input wire"
              : VerilogStep.isSetDirectly(port) ? "output reg" : "output wire",
          port.isTyped()
              ? VerilogTypes.of(port)
              : port.signal() instanceof Signal.Bit
                  ? ""
                  : "[" + (port.signal().atoms().size() - 1) + ":0] ",
          identifier(port),
          i + 1 < left ? "," : "");
    }
    if (!modes.isEmpty()) {
      line("  /* One bit for each mode, at the index MODE_name below */");
      line("  output reg [%d:0] active_mode", modes.size() - 1);
    }
  }
}
