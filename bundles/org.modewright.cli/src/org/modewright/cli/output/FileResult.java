package org.modewright.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.synthesis.Verdict;

/** What a command has to say about one file, gathered both as text and as JSON. */
public final class FileResult {
  private final List<Problem> problems = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final JsonObject fields = new JsonObject();
  private final JsonArray written = new JsonArray();
  private String file;
  private Verdict verdict;

  /** Takes the file as the user named it. */
  public FileResult(String file) {
    this.file = file;
  }

  public String file() {
    return file;
  }

  /** Makes this the result of another file, whose error stops the work on the first. */
  public void blame(String other, Problem error) {
    file = other;
    problems.clear();
    problems.add(error);
  }

  public void add(List<Problem> more) {
    problems.addAll(more);
    problems.sort(Comparator.comparingInt(problem -> problem.span().offset()));
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  /** An error that has no place in the text. */
  public void error(String code, String message) {
    add(List.of(Problem.error(code, message, SourceSpan.START)));
  }

  /** A warning that has no place in the text. */
  public void warning(String code, String message) {
    add(List.of(Problem.warning(code, message, SourceSpan.START)));
  }

  public void setVerdict(Verdict reached) {
    verdict = reached;
  }

  /** The verdict that was set. Without one, an error among the problems is the verdict. */
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict == null && hasErrors() ? Verdict.ERROR : verdict);
  }

  /** What is printed without {@code --json}; append to it. */
  public StringBuilder text() {
    return text;
  }

  /** The command's own keys of the JSON; add to it. */
  public JsonObject fields() {
    return fields;
  }

  /** Notes a file that was written. */
  public void wrote(Path output) {
    written.add(output.toString());
  }

  public Status status() {
    return (verdict == null ? Status.FINE : Status.of(verdict))
        .or(hasErrors() ? Status.ERROR : Status.FINE);
  }

  /** A line for each problem. */
  public String problemLines() {
    StringBuilder lines = new StringBuilder();
    for (Problem problem : problems) {
      lines.append(line(problem));
    }
    return lines.toString();
  }

  /** The problem as compilers write one. */
  public String line(Problem problem) {
    SourceSpan span = problem.span();
    return file
        + ":"
        + span.line()
        + ":"
        + span.column()
        + ": "
        + severity(problem)
        + ": "
        + problem.message()
        + "\n";
  }

  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("file", file);
    verdict().ifPresent(reached -> json.addProperty("verdict", reached.name()));
    for (Map.Entry<String, JsonElement> field : fields.entrySet()) {
      json.add(field.getKey(), field.getValue());
    }
    if (!written.isEmpty()) {
      json.add("written", written);
    }
    JsonArray list = new JsonArray();
    for (Problem problem : problems) {
      JsonObject entry = new JsonObject();
      entry.addProperty("severity", severity(problem));
      entry.addProperty("line", problem.span().line());
      entry.addProperty("column", problem.span().column());
      entry.addProperty("code", problem.code());
      entry.addProperty("message", problem.message());
      list.add(entry);
    }
    json.add("problems", list);
    return json;
  }

  private boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  private static String severity(Problem problem) {
    return problem.severity().name().toLowerCase(Locale.ROOT);
  }
}
