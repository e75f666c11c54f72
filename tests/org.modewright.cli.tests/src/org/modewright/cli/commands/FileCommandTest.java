package org.modewright.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.Usage;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.Status;
import org.modewright.cli.output.Terminal;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.testing.Case;

class FileCommandTest {
  @Test
  void workThatFailsOrIgnoresItsLimitGivesNoVerdictAndStopsNoOtherFile() {
    Semaphore never = new Semaphore(0);
    FileCommand command =
        new FileCommand() {
          @Override
          public Usage usage() {
            return new Usage("FILE...", "Misbehave", List.of(Option.JSON));
          }

          @Override
          Work prepare(Arguments arguments, Terminal terminal) {
            return (input, result, cancellation) -> {
              switch (input.name()) {
                case "counter" -> throw new IllegalStateException("broken");
                case "autopilot" -> throw new OutOfMemoryError();
                case "autopilot-repaired" -> throw new CapacityException();
                case "moore" -> {
                  cancellation.cancel();
                  never.acquireUninterruptibly();
                }
                default -> result.warning("reached", "This file had its turn.");
              }
            };
          }
        };
    List<String> words = new ArrayList<>(List.of("--json"));
    for (String name :
        List.of("counter", "autopilot", "autopilot-repaired", "moore", "name-clash")) {
      words.add(Case.named(name).file().toString());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintStream(out, false, UTF_8),
            new PrintStream(OutputStream.nullOutputStream()),
            Map.of(),
            false);
    try {
      assertEquals(Status.UNKNOWN, command.run(new Arguments(command.usage(), words), terminal));
    } finally {
      never.release();
    }
    List<String> lines = out.toString(UTF_8).lines().toList();
    List<String> codes =
        List.of("internal-error", "out-of-memory", "out-of-memory", "stopped", "reached");
    for (int i = 0; i < codes.size(); i++) {
      assertTrue(lines.get(i).contains("\"code\":\"" + codes.get(i) + "\""), lines.get(i));
      assertEquals(i < 4, JsonParser.parseString(lines.get(i)).getAsJsonObject().has("verdict"));
    }
  }

  @Test
  void aSearchForWarningsThatRunsOutOfTimeSaysSo() {
    FileResult result = new FileResult(Case.named("autopilot-repaired").file().toString());
    Input input = Input.read(result, Map.of(), Cancellation.create()).orElseThrow();
    List<Problem> inTime = input.lint(Cancellation.create());
    assertTrue(
        inTime.size() > 1
            && inTime.stream().noneMatch(each -> each.code().equals("not-explained")));

    List<Problem> late = input.lint(Cancellation.create().withTimeout(Duration.ZERO));
    assertEquals(List.of("not-explained"), late.stream().map(Problem::code).toList());
    assertEquals(Problem.Severity.WARNING, late.get(0).severity());
  }
}
