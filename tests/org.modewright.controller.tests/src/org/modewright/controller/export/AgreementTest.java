package org.modewright.controller.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewright.controller.Samples;
import org.modewright.controller.simulation.Simulation;
import org.modewright.controller.simulation.Step;
import org.modewright.core.game.Preference;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;

/**
 * The C, Verilog and HOA of every realizable example do what the simulator does, on a seeded run,
 * and ABC reads its AIGER.
 */
class AgreementTest {
  private static final int KEEPING_STEPS = 60;
  private static final int ARBITRARY_STEPS = 20;

  private static final String AWKWARD_NAMES =
      """
      INFO { TITLE: "*/ 100%s ??/ `x \u00e9" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }
      MAIN {
        INPUTS { int; module; clk; x'; _Bool; mw_int; in; v[2]; v_0; a@b; }
        OUTPUTS { wire[2]; latch0; state; linux; MODE_default; active_mode; bool; }
        ASSERT {
          int && !module <-> X wire[0];  clk || x' <-> wire[1];  _Bool <-> X X latch0;
          mw_int <-> state;  in <-> linux;  v[0] && !v_0 <-> MODE_default;
          a@b <-> X active_mode;  v[1] <-> bool;
        }
      }
      MODES {
        MODE default { WHEN !wire[0] <-> (int -> !bool); }
        MODE other' { WHEN !(!wire[0] <-> (int -> !bool)); }
      }
      """;

  private static final String TYPED =
      Samples.INFO
          + """
          MAIN {
            INPUTS { offset : -5..5; altitude : real; int : int; t[2] : -2..1; big : 250..255; pad[3]; key : {value, name}; }
            OUTPUTS { state : {IDLE, RUN, ALARM}; mode : {name, init}; level : -128..127; u[2] : 3..5; gain : real; }
            ASSERT {
              state == RUN <-> altitude > -0.25 && altitude < 0.5; state == ALARM <-> altitude == 0.5;
              level == 20 * offset - prev(t[0], 0) + (big - 250); mode == name <-> int != -7 && key == name;
              &&[0 <= i < 2] u[i] == max(3, 4 + t[i]);
              pad > 2 -> gain > 1.5 && gain < 1.6; pad <= 2 -> gain < -3;
            }
          }
          MODES { MODE low { WHEN level + offset < 0; } MODE high { WHEN level >= -offset; } }
          """;

  private record Sample(Controller controller, List<Step> steps) {
    Specification specification() {
      return controller.specification();
    }

    @Override
    public String toString() {
      return controller.name();
    }
  }

  private static final List<Sample> SAMPLES = new ArrayList<>();

  @TempDir Path folder;

  @BeforeAll
  static void synthesizeAndRun() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Path file : Repository.specificationsIn(Repository.examples())) {
      texts.put(file.getFileName().toString().replace(".tlsf", ""), Repository.read(file));
    }
    Case.all().stream()
        .filter(each -> each.verdict().equals("REALIZABLE"))
        .forEach(each -> texts.putIfAbsent(each.name(), each.text()));
    texts.put("2 awkward names", AWKWARD_NAMES);
    texts.put("typed", TYPED);
    texts.put("dosing", Samples.DOSING);
    texts.put("parity", Samples.PARITY);
    texts.put(
        "moore",
        Samples.INFO.replace("Mealy", "Moore")
            + "MAIN { INPUTS { a; b; } OUTPUTS { memory; last; } ASSERT { a -> G[1:5] memory; X last <-> b; } } MODES { MODE on { WHEN a; } MODE off { WHEN !a; } }");
    for (String name : List.of("dosing", "typed", "autopilot-repaired")) {
      SAMPLES.add(
          run(
              Samples.synthesize("small " + name, texts.get(name), Preference.SMALL)
                  .orElseThrow()));
    }
    texts.put("int", Samples.INFO + "MAIN { OUTPUTS { a; } ASSERT { a <-> X !a; } }");
    texts.put("module", Samples.INFO + "MAIN { INPUTS { a; } } MODES { MODE all { WHEN true; } }");
    texts.forEach(
        (name, text) ->
            Samples.synthesize(name, text).map(AgreementTest::run).ifPresent(SAMPLES::add));
    assertTrue(
        SAMPLES.stream()
            .map(Sample::toString)
            .toList()
            .containsAll(
                List.of(
                    "counter",
                    "2 awkward names",
                    "int",
                    "module",
                    "typed",
                    "dosing",
                    "parity",
                    "moore")));
  }

  static List<Sample> samples() {
    return SAMPLES;
  }

  /** HOA lists every state, which for most timers and remembered numbers takes seconds. */
  static List<Sample> fewStates() {
    Set<String> larger =
        Set.of(
            "arbiter",
            "counter",
            "conveyor",
            "lift-service",
            "shuttles",
            "thermostat",
            "thermostat-short");
    return SAMPLES.stream()
        .filter(
            sample ->
                sample.controller().circuit().latches().size() <= 10
                    || larger.contains(sample.toString()))
        .toList();
  }

  private static Sample named(String name) {
    return SAMPLES.stream()
        .filter(sample -> sample.toString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void hoaRefusesTooManyStatesAndNamesOtherFormats() {
    String message =
        assertThrows(ExportException.class, () -> text(Format.HOA, named("reactor"))).getMessage();
    assertTrue(message.contains("20000 states") && message.contains("C or Verilog"), message);
  }

  /** The table that stands for many gates is run by {@link #c} only as long as a sample has one. */
  @Test
  void manyGatesAreATable() throws IOException {
    String code = text(Format.C, named("thermostat"));
    assertTrue(code.contains("operands[") && !code.contains("const bool gate"));
  }

  private static Sample run(Controller controller) {
    Random random = new Random(controller.name().hashCode());
    Simulation simulation = Samples.wander(Samples.start(controller), KEEPING_STEPS, random);
    simulation.trace().steps().forEach(step -> assertEquals(List.of(), step.broken()));
    for (int i = 0; i < ARBITRARY_STEPS; i++) {
      Set<Atom> on =
          new HashSet<>(
              controller.circuit().inputs().stream().filter(a -> random.nextBoolean()).toList());
      // A typed port cannot carry a code that is no value.
      for (Port port : Port.of(controller.specification().inputs())) {
        for (int element = 0; port.isTyped() && element < port.elements().size(); element++) {
          Numeric number = port.number(element);
          Map<Atom, Boolean> bits = number.bits(number.code(on));
          on.removeAll(bits.keySet());
          bits.keySet().stream().filter(bits::get).forEach(on::add);
        }
      }
      simulation = simulation.step(on);
    }
    return new Sample(controller, simulation.trace().steps());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void c(Sample sample) throws Exception {
    String gcc = Programs.installed("gcc");
    Files.writeString(folder.resolve("controller.c"), text(Format.C, sample));
    Files.writeString(folder.resolve("main.c"), cProgram(sample));
    String[] command =
        (gcc + " -std=c99 -pedantic -Wall -Wextra -Werror main.c controller.c").split(" ");
    Programs.run(folder, command);
    assertEquals(
        expected(sample).repeat(2), Programs.run(folder, folder.resolve("a.out").toString()));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void verilog(Sample sample) throws Exception {
    String iverilog = Programs.installed("iverilog");
    Files.writeString(folder.resolve("controller.v"), text(Format.VERILOG, sample));
    Files.writeString(folder.resolve("bench.v"), testBench(sample));
    assertEquals("", Programs.run(folder, iverilog, "-g2012", "-Wall", "-tnull", "controller.v"));
    assertEquals("", Programs.run(folder, iverilog, "-g2001", "bench.v", "controller.v"));
    assertEquals(expected(sample).repeat(2), Programs.run(folder, "vvp", "a.out"));
  }

  /** ABC reads only binary AIGER, so the text is packed for it, number for number. */
  @ParameterizedTest
  @MethodSource("samples")
  void abcReadsTheAiger(Sample sample) throws Exception {
    String abc = Programs.installed("berkeley-abc", "abc");
    Specification specification = sample.specification();
    if (specification.outputs().isEmpty()) {
      assertEquals("aag 1 1 0 0 0\n2\ni0 a\n", text(Format.AIGER, sample));
      return;
    }
    Files.write(folder.resolve("controller.aig"), binary(text(Format.AIGER, sample)));
    String report = Programs.run(folder, abc, "-s", "-c", "read controller.aig; print_io");
    assertTrue(
        report.contains("Primary inputs (" + specification.inputAtoms().size() + ")"), report);
    assertTrue(
        report.contains("Latches (" + sample.controller().circuit().latches().size()), report);
    for (int i = 0; i < specification.outputAtoms().size(); i++) {
      assertTrue(report.contains(i + "=" + specification.outputAtoms().get(i).flatName()), report);
    }
  }

  @ParameterizedTest
  @MethodSource("fewStates")
  void hoa(Sample sample) throws IOException {
    HoaMachine machine = new HoaMachine(text(Format.HOA, sample));
    List<Atom> atoms = sample.specification().atoms();
    int inputs = sample.specification().inputAtoms().size();
    Random random = new Random(1);
    for (Step step : sample.steps()) {
      if (inputs < atoms.size()) {
        int wrong = random.nextInt(inputs, atoms.size());
        assertEquals(
            List.of(), machine.targets(ap -> step.on().contains(atoms.get(ap)) != (ap == wrong)));
      }
      machine.step(ap -> step.on().contains(atoms.get(ap)));
    }
  }

  private static String text(Format format, Sample sample) throws IOException {
    return format.text(sample.controller(), Cancellation.create());
  }

  /** A line for each step: the outputs, then the mode's name. */
  private static String expected(Sample sample) {
    return sample.steps().stream()
        .map(
            step ->
                cells(sample.specification().outputs(), step).stream()
                        .map(cell -> cell + " ")
                        .collect(Collectors.joining())
                    + step.mode().orElse("")
                    + "\n")
        .collect(Collectors.joining());
  }

  /** A word for each bit, and for each number or listed enum; a real is in its Verilog units. */
  private static List<String> cells(List<Signal> signals, Step step) {
    List<String> cells = new ArrayList<>();
    for (Port port : Port.of(signals)) {
      if (!port.isTyped()) {
        port.signal().atoms().forEach(bit -> cells.add(step.on().contains(bit) ? "1" : "0"));
      }
      for (int i = 0; port.isTyped() && i < port.elements().size(); i++) {
        cells.add(
            step.values()
                .value(port.number(i))
                .movePointRight(port.decimals())
                .toBigIntegerExact()
                .toString());
      }
    }
    return cells;
  }

  /** Where the generated code has one of the cells. */
  private record Place(Port port, String c, String verilog) {}

  private static List<Place> places(List<Signal> signals) {
    List<Place> places = new ArrayList<>();
    for (Port port : Port.of(signals)) {
      int count = port.isTyped() ? port.elements().size() : port.signal().atoms().size();
      for (int i = 0; i < count; i++) {
        String index =
            port.isArray() || !(port.isTyped() || port.signal() instanceof Signal.Bit)
                ? "[" + i + "]"
                : "";
        places.add(
            new Place(
                port,
                Identifiers.C.of(port.name()) + index,
                port.isTyped()
                    ? VerilogTypes.slice(port, i)
                    : Identifiers.VERILOG.of(port.name()) + index));
      }
    }
    return places;
  }

  /** Plays the run twice, to see that init forgets the first. */
  private static String cProgram(Sample sample) {
    Specification specification = sample.specification();
    String unit = Identifiers.C.ofFile(sample.controller().name());
    StringBuilder step = new StringBuilder();
    List<Place> inputs = places(specification.inputs());
    for (int i = 0; i < inputs.size(); i++) {
      int decimals = inputs.get(i).port().decimals();
      step.append(
          "in.%s = run[t][%d]%s;\n"
              .formatted(inputs.get(i).c(), i + 1, decimals > 0 ? " / 1e" + decimals : ""));
    }
    step.append("(void) run[t]; " + unit + "_step(&state, &in, &out);\n");
    places(specification.outputs())
        .forEach(
            output ->
                step.append(
                    "printf(\"%%.0f \", out.%s * 1e%d);\n"
                        .formatted(output.c(), output.port().decimals())));
    step.append(
        specification.modes().isEmpty()
            ? "puts(\"\");"
            : "puts(" + unit + "_mode_name(state.mode));");
    String run =
        sample.steps().stream()
            .map(each -> "{0, " + String.join(", ", cells(specification.inputs(), each)) + "}")
            .collect(Collectors.joining(",\n"));
    return """
    #include <stdio.h>
    #define %2$S_DECLARATIONS_ONLY
    #include "controller.c"
    static const long long run[][%5$d] = {%1$s};
    int main(void) {
      static %2$s_state state; static %2$s_inputs in; static %2$s_outputs out;
      for (int round = 0; round < 2; round++) {
        %2$s_init(&state);
        for (int t = 0; t < %3$d; t++) { %4$s }
      }
      return 0;
    }
    """
        .formatted(run, unit, sample.steps().size(), step, inputs.size() + 1);
  }

  /** Plays the run from power-up, and again after a reset. */
  private static String testBench(Sample sample) {
    Specification specification = sample.specification();
    StringBuilder declarations = new StringBuilder("reg clk = 0; reg rst = 0;\n");
    StringBuilder ports = new StringBuilder(".clk(clk), .rst(rst)");
    for (Port port : Port.of(specification.inputs())) {
      String name = Identifiers.VERILOG.of(port.name());
      String range =
          port.isTyped()
              ? VerilogTypes.of(port)
              : port.signal() instanceof Signal.Bit
                  ? ""
                  : "[" + (port.signal().atoms().size() - 1) + ":0]";
      declarations.append("reg " + range + " " + name + ";\n");
      ports.append(", .%1$s(%1$s)".formatted(name));
    }
    StringBuilder show = new StringBuilder();
    for (Place output : places(specification.outputs())) {
      String sign = output.port().isTyped() && output.port().isSigned() ? "$signed" : "$unsigned";
      show.append("$write(\"%0d \", " + sign + "(mw__unit." + output.verilog() + "));\n");
    }
    for (Mode mode : specification.modes()) {
      show.append(
          "if (mw__unit.active_mode[mw__unit.MODE_%s]) $write(\"%s\"); else\n"
              .formatted(Identifiers.part(mode.name()), mode.name()));
    }
    List<Place> inputs = places(specification.inputs());
    StringBuilder run = new StringBuilder();
    for (Step step : sample.steps()) {
      List<String> cells = cells(specification.inputs(), step);
      for (int i = 0; i < cells.size(); i++) {
        run.append(inputs.get(i).verilog() + " = " + cells.get(i) + "; ");
      }
      run.append("mw__cycle;\n");
    }
    return """
    module mw__bench;
      %s
      %s mw__unit(%s);
      task mw__cycle; begin #1; %s; $write("\\n"); clk = 1; #1 clk = 0; end endtask
      initial repeat (2) begin %s rst = 1; #1 clk = 1; #1 clk = 0; rst = 0; end
    endmodule
    """
        .formatted(
            declarations, Identifiers.VERILOG.ofFile(sample.controller().name()), ports, show, run);
  }

  private static byte[] binary(String ascii) {
    List<String> lines = ascii.lines().toList();
    int[] header = numbers(lines.get(0).substring("aag ".length()));
    int latches = 1 + header[1];
    int outputs = latches + header[2];
    int gates = outputs + header[3];
    int symbols = gates + header[4];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<String> plain = new ArrayList<>(List.of(lines.get(0).replace("aag", "aig")));
    lines.subList(latches, outputs).forEach(line -> plain.add(line.split(" ")[1]));
    plain.addAll(lines.subList(outputs, gates));
    plain.forEach(line -> bytes.writeBytes((line + "\n").getBytes(UTF_8)));
    for (int i = gates; i < symbols; i++) {
      int[] gate = numbers(lines.get(i));
      assertEquals(2 * (1 + header[1] + header[2] + i - gates), gate[0]);
      assertTrue(gate[0] > gate[1] && gate[1] >= gate[2]);
      for (int delta : new int[] {gate[0] - gate[1], gate[1] - gate[2]}) {
        for (; delta > 0x7f; delta >>= 7) {
          bytes.write(delta | 0x80);
        }
        bytes.write(delta);
      }
    }
    lines
        .subList(symbols, lines.size())
        .forEach(line -> bytes.writeBytes((line + "\n").getBytes(UTF_8)));
    return bytes.toByteArray();
  }

  private static int[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray();
  }
}
