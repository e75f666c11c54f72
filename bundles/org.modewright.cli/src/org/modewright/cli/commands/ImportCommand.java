package org.modewright.cli.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.Usage;
import org.modewright.cli.options.UsageException;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Status;
import org.modewright.cli.output.Terminal;
import org.modewright.core.task.Cancellation;
import org.modewright.importer.draft.Answers;
import org.modewright.importer.draft.Draft;
import org.modewright.importer.draft.Drafter;
import org.modewright.importer.draft.FileNames;
import org.modewright.importer.draft.Signal;
import org.modewright.importer.model.Component;
import org.modewright.importer.model.Variable.Role;
import org.modewright.importer.source.Source;
import org.modewright.importer.source.Sources;
import org.modewright.tlsf.sentence.Words;

/** {@code modewright import}. */
public final class ImportCommand implements Command {
  private static final Option OUT =
      new Option("--out", "DIR", "Write the files there, and not in the current folder");
  private static final Option RANGE =
      new Option("--range", "NAME=LO..HI", "Bound a number; may be repeated");
  private static final Option INPUT = new Option("--input", "LIST", "These signals are inputs");
  private static final Option OUTPUT = new Option("--output", "LIST", "These signals are outputs");
  private static final Option STEP =
      new Option("--step", "DURATION", "The length of a step, such as 100ms");
  private static final Option FORCE = Option.flag("--force", "Replace files that exist");

  private Arguments arguments;
  private Terminal terminal;
  private OutputFolder folder;
  private BufferedReader keyboard;

  @Override
  public Usage usage() {
    return new Usage(
        "FILE...",
        "Turn FRET exports (JSON) and tables of sentences (CSV, XLSX) into specifications",
        List.of(OUT, RANGE, INPUT, OUTPUT, STEP, FORCE, Option.JSON));
  }

  @Override
  public Status run(Arguments given, Terminal world) {
    arguments = given;
    terminal = world;
    if (arguments.operands().isEmpty()) {
      throw new UsageException("Name at least one file.");
    }
    Answers answers = answers();
    folder = FileCommand.outputFolder(arguments.value(OUT).orElse(""), arguments);
    keyboard = new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    Cancellation never = Cancellation.create();
    List<Source> sources =
        Sources.read(arguments.operands().stream().map(Arguments::path).toList(), never);
    Iterator<String> names =
        FileNames.of(sources.stream().flatMap(each -> each.components().stream()).toList())
            .iterator();
    Set<String> unused = new TreeSet<>(answers.types().keySet());
    unused.addAll(answers.roles().keySet());
    Status status = Status.FINE;
    for (int i = 0; i < sources.size(); i++) {
      FileResult result = new FileResult(arguments.operands().get(i));
      result.add(sources.get(i).problems());
      JsonArray components = new JsonArray();
      for (Component component : sources.get(i).components()) {
        Draft draft = Drafter.draft(component, answers, never);
        draft.signals().forEach(signal -> unused.remove(signal.name()));
        save(draft, names.next(), result).ifPresent(file -> components.add(json(draft, file)));
      }
      result.fields().add("components", components);
      if (i == sources.size() - 1 && status == Status.FINE && result.status() == Status.FINE) {
        unused.forEach(
            name -> result.warning("unknown-name", "No imported signal is called '" + name + "'."));
      }
      if (arguments.has(Option.JSON)) {
        terminal.out().print(result.toJson() + "\n");
      } else {
        terminal.out().print(result.text());
        terminal.out().flush();
        terminal.err().print(result.problemLines());
      }
      status = status.or(result.status());
    }
    return status;
  }

  private Answers answers() {
    Map<String, String> ranges = new HashMap<>();
    for (String given : arguments.list(RANGE)) {
      int equals = given.lastIndexOf('=');
      Optional<String> range = Answers.range(given.substring(equals + 1));
      if (equals < 1 || range.isEmpty()) {
        throw new UsageException(
            "--range takes NAME=LO..HI with whole numbers, the lower first, as in speed=0..200, not '"
                + given
                + "'.");
      }
      ranges.put(Words.declaredName(given.substring(0, equals).strip()), range.get());
    }
    Map<String, Role> roles = new HashMap<>();
    arguments.list(INPUT).forEach(name -> roles.put(Words.declaredName(name), Role.INPUT));
    for (String name : arguments.list(OUTPUT)) {
      if (roles.put(Words.declaredName(name), Role.OUTPUT) == Role.INPUT) {
        throw new UsageException("'" + name + "' cannot be both an input and an output.");
      }
    }
    Optional<String> step = arguments.value(STEP).flatMap(Answers::step);
    if (arguments.has(STEP) && step.isEmpty()) {
      throw new UsageException("--step takes a number above 0 and ms, s, min or h, as in 100ms.");
    }
    return new Answers(roles, ranges, step);
  }

  /** Writes the file and its summary, or notes why not. */
  private Optional<Path> save(Draft draft, String name, FileResult result) {
    Path file;
    try {
      file = folder.resolve(name);
    } catch (InvalidPathException e) {
      result.error("cannot-write", "Cannot write " + name + ": " + e.getReason() + ".");
      return Optional.empty();
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !arguments.has(FORCE)
        && !mayReplace(file)) {
      result.error(
          "file-exists",
          file
              + " exists, and is left as it is. Use --force to replace it, or --out for another folder.");
      return Optional.empty();
    }
    if (!folder.write(name, draft.text(), result)) {
      return Optional.empty();
    }
    result.text().append(file).append(": ").append(draft.headline()).append('\n');
    draft.details().forEach(line -> result.text().append("  ").append(line).append('\n'));
    if (!draft.needingRange().isEmpty()) {
      String first = draft.needingRange().get(0).name();
      result.text().append("  Give ranges in the file, or as in --range " + first + "=0..100.\n");
    }
    return Optional.of(file);
  }

  private boolean mayReplace(Path file) {
    if (!terminal.interactive()) {
      return false;
    }
    terminal.err().print("Replace " + file + "? [y/N] ");
    try {
      return String.valueOf(keyboard.readLine()).strip().matches("(?i)y|yes");
    } catch (IOException e) {
      return false;
    }
  }

  private static JsonObject json(Draft draft, Path file) {
    JsonObject json = new JsonObject();
    json.addProperty("name", draft.component().name());
    json.addProperty("file", file.toString());
    json.addProperty("imported", draft.imported());
    JsonArray leftOut = new JsonArray();
    for (Draft.LeftOut each : draft.leftOut()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("id", each.id());
      entry.addProperty("reason", each.reason());
      leftOut.add(entry);
    }
    json.add("leftOut", leftOut);
    json.add("guessed", array(draft.guessed().stream().map(Signal::name)));
    json.add("needsRange", array(draft.needingRange().stream().map(Signal::name)));
    json.add("modes", array(draft.modes().stream()));
    return json;
  }

  private static JsonArray array(Stream<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
