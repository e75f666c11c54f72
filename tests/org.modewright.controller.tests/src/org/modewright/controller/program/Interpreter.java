package org.modewright.controller.program;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.modewright.core.circuit.Circuit;

/** Runs a program without a fallback on plain numbers. Reading what is not set throws. */
final class Interpreter {
  private final Program program;
  private final Netlist netlist;
  private Map<Variable, Long> values = new HashMap<>();
  private Map<Variable, Long> next = new HashMap<>();

  Interpreter(Program program) {
    this.program = program;
    netlist = program.netlist();
    program.memory().forEach(memory -> next.put(memory, memory.lower()));
    netlist.lastMode().ifPresent(mode -> next.put(mode, 0L));
  }

  /** The bits of the outputs, given those of the inputs. */
  BitSet step(BitSet inputs) {
    values = next;
    next = new HashMap<>();
    int at = 0;
    for (Variable input : netlist.inputs()) {
      long[] code = inputs.get(at, at + input.bits().size()).toLongArray();
      values.put(input, input.lower() + (code.length == 0 ? 0 : code[0]));
      at += input.bits().size();
    }
    program.statements().forEach(this::run);
    netlist.mode().ifPresent(mode -> next.put(netlist.lastMode().orElseThrow(), values.get(mode)));
    BitSet outputs = new BitSet();
    at = 0;
    for (Variable output : netlist.outputs()) {
      for (int i = 0; i < output.bits().size(); i++) {
        outputs.set(at++, holds(new Expression.Bit(output, i)));
      }
    }
    return outputs;
  }

  private void run(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      boolean later = assign.target().role() == Variable.Role.MEMORY;
      (later ? next : values).put(assign.target(), value(assign.value()));
    } else if (statement instanceof Statement.If choice) {
      choice.branches().stream()
          .filter(each -> holds(each.condition()))
          .findFirst()
          .orElseThrow()
          .body()
          .forEach(this::run);
    } else if (statement instanceof Statement.Switch choice) {
      long code = values.get(choice.subject());
      choice.cases().stream()
          .filter(each -> each.codes().contains(code))
          .findFirst()
          .orElseThrow()
          .body()
          .forEach(this::run);
    } else if (statement instanceof Statement.FindMode find) {
      values.put(
          find.mode(), 1L + find.predicates().stream().map(this::holds).toList().indexOf(true));
    }
  }

  private boolean holds(Expression condition) {
    return value(condition) != 0;
  }

  private long value(Expression expression) {
    long[] parts = expression.parts().stream().mapToLong(this::value).toArray();
    if (expression instanceof Expression.Literal literal) {
      return literal.value();
    } else if (expression instanceof Expression.Code code) {
      return code.code();
    } else if (expression instanceof Expression.Read read) {
      return values.get(read.variable());
    } else if (expression instanceof Expression.Bit bit) {
      return (values.get(bit.variable()) - bit.variable().lower()) >> bit.index() & 1;
    } else if (expression instanceof Expression.Packed packed) {
      return packed.as().lower()
          + IntStream.range(0, parts.length).mapToLong(i -> parts[i] << i).sum();
    } else if (expression instanceof Expression.Arithmetic arithmetic) {
      return switch (arithmetic.kind()) {
        case PLUS -> LongStream.of(parts).sum();
        case MINUS -> parts[0] - parts[1];
        default -> throw new UnsupportedOperationException(arithmetic.toString());
      };
    }
    return truth(expression, parts) ? 1 : 0;
  }

  private boolean truth(Expression condition, long[] parts) {
    long on = LongStream.of(parts).sum();
    if (condition instanceof Expression.Truth truth) {
      return truth.value();
    } else if (condition instanceof Expression.Junction junction) {
      return junction.all() ? on == parts.length : on > 0;
    } else if (condition instanceof Expression.Compare compare) {
      return compare.relation().holds(Long.compare(parts[0], parts[1]));
    }
    return condition instanceof Expression.Wire wire ? wire(wire.literal()) : on == 0;
  }

  private boolean wire(int literal) {
    int gate = (literal - netlist.circuit().gateLiteral(0)) >> 1;
    if (gate < 0) {
      return holds(netlist.leaf(literal & ~1)) != (literal % 2 == 1);
    }
    Circuit.Gate operands = netlist.circuit().gates().get(gate);
    return (wire(operands.left()) && wire(operands.right())) != (literal % 2 == 1);
  }
}
