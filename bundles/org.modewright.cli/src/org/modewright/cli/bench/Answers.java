package org.modewright.cli.bench;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.modewright.solvers.process.Transcript;

/** Reads what {@code synth --json --stats} prints. */
final class Answers {
  // Gson leaves null what the JSON leaves out.
  private record Answer(
      String verdict,
      String method,
      String solver,
      boolean verified,
      String explanation,
      List<Object> modes,
      List<Note> problems,
      Stats stats) {}

  private record Note(String severity, String message) {}

  private record Stats(
      Map<String, Double> seconds, long length, List<Long> projectionLengths, int controllerSize) {}

  private Answers() {}

  static Outcome outcome(Execution execution, Setup setup, Duration limit) {
    return outcome(execution, execution, setup, limit);
  }

  /**
   * The outcome of a run without {@code --stats}.
   *
   * @param described a run with that option, which gave a verified controller
   */
  static Outcome outcome(Execution execution, Execution described, Setup setup, Duration limit) {
    if (execution.transcript().isEmpty()) {
      return new Outcome.TimedOut();
    }
    Transcript transcript = execution.transcript().get();
    Optional<Answer> parsed = parse(transcript.output());
    if (parsed.isEmpty()) {
      return new Outcome.Failed(
          "No verdict, and exit status %d. %s"
              .formatted(transcript.status(), transcript.errors().lines().findFirst().orElse(""))
              .strip());
    }
    Answer answer = parsed.get();
    if (answer.verdict().equals("UNKNOWN") && execution.seconds() >= limit.toMillis() / 1e3) {
      return new Outcome.TimedOut();
    }
    if (!answer.verdict().equals("REALIZABLE") || !answer.verified()) {
      return new Outcome.Failed((answer.verdict() + ". " + reason(answer)).strip());
    }
    Stats stats = parse(described.transcript().orElseThrow().output()).orElseThrow().stats();
    return new Outcome.Solved(
        execution.seconds(),
        execution.peakBytes(),
        stats.seconds(),
        orEmpty(answer.modes()).size(),
        stats.length(),
        orEmpty(stats.projectionLengths()),
        stats.controllerSize(),
        detour(answer, setup));
  }

  private static Optional<Answer> parse(String output) {
    try {
      return Optional.ofNullable(new Gson().fromJson(output, Answer.class))
          .filter(answer -> answer.verdict() != null);
    } catch (JsonParseException e) {
      return Optional.empty();
    }
  }

  private static String reason(Answer answer) {
    return orEmpty(answer.problems()).stream()
        .filter(note -> note.severity().equals("error"))
        .map(Note::message)
        .findFirst()
        .orElse(Objects.requireNonNullElse(answer.explanation(), ""));
  }

  private static Optional<String> detour(Answer answer, Setup setup) {
    boolean asAsked =
        answer.method().equals(setup.method())
            && answer.solver().toLowerCase(Locale.ROOT).contains(setup.solver());
    return asAsked ? Optional.empty() : Optional.of(answer.explanation());
  }

  private static <T> List<T> orEmpty(List<T> list) {
    return Objects.requireNonNullElse(list, List.of());
  }
}
