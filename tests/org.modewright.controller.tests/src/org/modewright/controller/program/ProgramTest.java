package org.modewright.controller.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewright.controller.Samples;
import org.modewright.controller.export.Controller;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Past;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.testing.Case;

class ProgramTest {
  private static final String SIGNALS =
      Samples.INFO
          + """
          MAIN { INPUTS { a; b; n : -1..1; } OUTPUTS { p; q; e : {U, V, W}; m : 2..4; } }
          MODES { MODE one { WHEN p && e == U; } MODE two { WHEN !p || m > n + 3; } }
          """;

  /** The interpreter shares nothing with the derivation or its proof. */
  @Test
  void theProgramOfAnyCircuitRunsAsTheCircuitDoes() {
    Specification specification = Samples.read(SIGNALS);
    int readable = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Circuit circuit = randomCircuit(specification, random);
      Program program =
          DeepStack.call(
              () -> Program.of(specification, circuit, lies(circuit), Cancellation.create()));
      readable += program.outputsByGates().isEmpty() ? 1 : 0;
      Interpreter interpreter = new Interpreter(program);
      BitSet state = new BitSet();
      for (int step = 0; step < 40; step++) {
        BitSet inputs = BitSet.valueOf(new long[] {random.nextInt(4) | random.nextInt(3) << 2});
        Circuit.Reaction reaction = circuit.step(state, inputs);
        assertEquals(reaction.outputs(), interpreter.step(inputs), "seed " + seed);
        state = reaction.state();
      }
    }
    assertTrue(readable > 32, readable + " were readable");
  }

  @Test
  void theProofRejectsEachProgramWithAStatementLessOrAWrongValue() {
    Controller pilot =
        Samples.synthesize("a", Case.named("autopilot-repaired").text()).orElseThrow();
    Netlist netlist = new Netlist(pilot.specification(), pilot.circuit(), pilot.legend(), Set.of());
    long steps = 1_000_000;
    Behaviour behaviour =
        new Behaviour(
            netlist, Expression.Truth.ON, Expression.Truth.ON, steps, Cancellation.create());
    Program program = new Derivation(behaviour, steps).program(Optional.empty());
    assertTrue(Equivalence.holds(program, behaviour));
    List<List<Statement>> mutants = mutants(program.statements());
    assertTrue(mutants.size() > 30);
    for (List<Statement> mutant : mutants) {
      Program wrong =
          new Program(netlist, program.memory(), mutant, List.of(), Set.of(), Optional.empty());
      assertFalse(Equivalence.holds(wrong, behaviour), mutant::toString);
    }
  }

  private static List<List<Statement>> mutants(List<Statement> statements) {
    List<List<Statement>> mutants = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      List<Statement> without = new ArrayList<>(statements);
      Statement statement = without.remove(i);
      mutants.add(without);
      for (Statement other : mutants(statement)) {
        mutants.add(replaced(statements, i, other));
      }
    }
    return mutants;
  }

  private static List<Statement> mutants(Statement statement) {
    List<Statement> mutants = new ArrayList<>();
    if (statement instanceof Statement.Assign assign) {
      Expression wrong =
          assign.value() instanceof Expression.Code code
              ? new Expression.Code(code.of(), code.code() ^ 1)
              : assign.value().negated();
      mutants.add(new Statement.Assign(assign.target(), wrong, assign.note()));
    } else if (statement instanceof Statement.If choice) {
      for (int i = 0; i < choice.branches().size(); i++) {
        Statement.Branch branch = choice.branches().get(i);
        for (List<Statement> body : mutants(branch.body())) {
          Statement.Branch other = new Statement.Branch(branch.condition(), body, branch.note());
          mutants.add(new Statement.If(replaced(choice.branches(), i, other)));
        }
      }
    } else if (statement instanceof Statement.Switch choice) {
      for (int i = 0; i < choice.cases().size(); i++) {
        Statement.Case each = choice.cases().get(i);
        for (List<Statement> body : mutants(each.body())) {
          Statement.Case other = new Statement.Case(each.codes(), body);
          mutants.add(new Statement.Switch(choice.subject(), replaced(choice.cases(), i, other)));
        }
      }
    }
    return mutants;
  }

  private static <T> List<T> replaced(List<T> list, int index, T element) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, element);
    return copy;
  }

  /** A legend that has nothing to do with the circuit. */
  private static Legend lies(Circuit circuit) {
    if (circuit.latches().size() < 3) {
      return Legend.NONE;
    }
    List<Atom> bits = List.of(Equations.latch(1), Equations.latch(2));
    return new Legend(
        Map.of(Equations.latch(0), Past.earlier(1, Atom.bit("m", 0))),
        List.of(new Legend.Counter(bits, Atom.named("a"), Optional.empty(), 2)),
        List.of());
  }

  private static Circuit randomCircuit(Specification specification, Random random) {
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    List<Integer> literals = new ArrayList<>();
    specification.inputAtoms().forEach(input -> literals.add(builder.input(input)));
    List<Integer> latches = Stream.generate(builder::latch).limit(4).toList();
    literals.addAll(latches);
    Supplier<Integer> any = () -> literals.get(random.nextInt(literals.size())) ^ random.nextInt(2);
    for (int i = 0; i < 10; i++) {
      literals.add(builder.and(any.get(), any.get()));
    }
    latches.forEach(latch -> builder.setNext(latch, any.get()));
    List<Atom> outputs = specification.outputAtoms();
    return builder.build(outputs, Stream.generate(any).limit(outputs.size()).toList());
  }

  @Test
  void aLatchThatOnlyCountsTheFirstStepsIsNamedForItsStep() {
    MemoryLabels labels = new MemoryLabels(Samples.read(SIGNALS));
    assertEquals(
        "from_step_3_on", labels.condition(Past.earlier(3, Formula.TRUE), Optional.empty()).name());
  }

  /** A chain of branches is printed with "else" for its last, whatever condition that has. */
  @Test
  void theProofTakesTheLastBranchAsTheCodeDoes() {
    Specification specification =
        Samples.read(Samples.INFO + "MAIN { INPUTS { a; } OUTPUTS { p; } }");
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    Circuit copy =
        builder.build(specification.outputAtoms(), List.of(builder.input(Atom.named("a"))));
    Netlist netlist = new Netlist(specification, copy, Legend.NONE, Set.of());
    Variable output = netlist.outputs().get(0);
    Expression input = new Expression.Read(netlist.inputs().get(0));
    List<Statement> on =
        List.of(new Statement.Assign(output, Expression.Truth.ON, Statement.Note.NONE));
    List<Statement> step =
        List.of(
            new Statement.Assign(output, Expression.Truth.OFF, Statement.Note.NONE),
            new Statement.If(List.of(new Statement.Branch(input, on, Statement.Note.NONE))));
    assertFalse(
        Equivalence.holds(
            new Program(netlist, List.of(), step, List.of(), Set.of(), Optional.empty()),
            new Behaviour(
                netlist,
                Expression.Truth.ON,
                Expression.Truth.ON,
                Long.MAX_VALUE,
                Cancellation.create())));
  }

  /** The second latch follows the first, so "second -> first" would last only if the first did. */
  @Test
  void noInvariantRestsOnMemoryThatWasTooCostlyToFollow() {
    Specification specification =
        Samples.read(Samples.INFO + "MAIN { INPUTS { x[8]; } OUTPUTS { p; } }");
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    int first =
        builder.delayed(
            builder.and(specification.inputAtoms().stream().map(builder::input).toList()));
    Circuit circuit = builder.build(specification.outputAtoms(), List.of(builder.delayed(first)));
    Netlist netlist = new Netlist(specification, circuit, Legend.NONE, Set.of());
    List<Variable> latches =
        netlist.controllerMemory().stream()
            .sorted(Comparator.comparing(each -> each.bits().get(0).name()))
            .toList();
    Expression expected =
        Expression.junction(
            false,
            List.of(
                new Expression.Read(latches.get(0)),
                new Expression.Read(latches.get(1)).negated()));
    int halfKnown = 0;
    for (long steps = 0; steps < 100; steps++) {
      Behaviour behaviour =
          new Behaviour(netlist, Expression.Truth.ON, expected, steps, Cancellation.create());
      halfKnown += !behaviour.knows(latches.get(0)) && behaviour.knows(latches.get(1)) ? 1 : 0;
      assertFalse(behaviour.areSituationsInvariant(), steps + " steps");
    }
    assertTrue(halfKnown > 0);
  }

  /**
   * Each number and the whole sum fit into the 16 bits that an int may have, but a + b does not.
   */
  @Test
  void theWidthHoldsEachPartialSum() {
    Specification specification =
        Samples.read(
            Samples.INFO
                + """
        GLOBAL { DEFINITIONS { term(i) = i == 0 : a  i == 1 : b  otherwise : c; } }
                MAIN {
                  INPUTS { a : 20000..20003; b : 20000..20003; c : -20003..-20000; } OUTPUTS { p; }
                  ASSERT { p <-> (+[0 <= i < 3] term(i)) > 20001; }
        }
        """);
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    int sum =
        builder
            .translator(builder::input)
            .applyAsInt(specification.comparisons().all().get(0).formula());
    Circuit circuit = builder.build(specification.outputAtoms(), List.of(sum));
    Program program =
        DeepStack.call(
            () -> Program.of(specification, circuit, Legend.NONE, Cancellation.create()));
    assertEquals(List.of(), program.outputsByGates());
    assertEquals(17, program.width());
  }
}
