package org.modewright.controller.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Signal;

/** Writes one synthesizable Verilog-2001 module. */
final class VerilogWriter extends SourceWriter {
  private final List<Mode> modes;

  VerilogWriter(Controller controller) {
    super(
        controller,
        new Spelling(Identifiers.VERILOG, "1'b0", "1'b1", "", "", Identifiers.INTERNAL, "%s[%d]"));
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
    for (int i = 0; i < circuit.latches().size(); i++) {
      line("  reg %s = 1'b0;", latch(i));
    }
    enumConstants();
    decode();
    logic("  wire %s = %s;", "  assign %s = %s;");
    encode();
    if (!circuit.latches().isEmpty()) {
      line("\n  always @(posedge clk) begin");
      for (int i = 0; i < circuit.latches().size(); i++) {
        line("    %s <= rst ? 1'b0 : %s;", latch(i), literal(circuit.latches().get(i)));
      }
      line("  end");
    }
    for (int i = 0; i < modes.size(); i++) {
      String constant = "MODE_" + Identifiers.part(modes.get(i).name());
      line("\n  localparam %s = %d;", constant, i);
      line("  assign active_mode[%s] = %s;", constant, condition(modes.get(i)));
    }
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
          "  %s wire %s%s%s",
          i < inputs.size() ? "input" : "output",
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
      line("  output wire [%d:0] active_mode", modes.size() - 1);
    }
  }

  private void enumConstants() {
    List<Port> ports = Port.of(specification.signals());
    NameSupply names = new NameSupply(ports.stream().map(this::identifier).toList());
    for (Port port : ports) {
      List<Signal.Value> values = port.listed().map(Signal.Enumerated::values).orElse(List.of());
      for (int i = 0; i < values.size(); i++) {
        line(
            "  localparam %s = %d'd%d;",
            names.fresh(Identifiers.VERILOG.of(port.name() + "_" + values.get(i).name())),
            port.width(),
            i);
      }
    }
  }

  /** Declares the code of each input that is a number or a listed enum. */
  private void decode() {
    for (Port port : Port.of(specification.inputs())) {
      for (int i = 0; port.isTyped() && i < port.elements().size(); i++) {
        line(
            "  wire [%d:0] %s = %s;",
            port.width() - 1, code(port.elements().get(i)), VerilogTypes.code(port, i));
      }
    }
  }

  /** Sets the typed outputs from the bits of their codes. */
  private void encode() {
    for (Port port : Port.of(specification.outputs())) {
      for (int i = 0; port.isTyped() && i < port.elements().size(); i++) {
        Signal element = port.elements().get(i);
        List<String> bits = new ArrayList<>(drivers(element));
        if (bits.size() < port.width()) {
          bits.add((port.width() - bits.size()) + "'d0");
        }
        Collections.reverse(bits);
        line("  wire [%d:0] %s = {%s};", port.width() - 1, code(element), String.join(", ", bits));
        line(
            "  assign %s = %s;",
            VerilogTypes.slice(port, i), VerilogTypes.value(port, i, code(element)));
      }
    }
  }

  private String latch(int index) {
    return literal(circuit.latchLiteral(index));
  }
}
