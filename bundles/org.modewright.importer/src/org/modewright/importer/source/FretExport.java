package org.modewright.importer.source;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.importer.model.Component;
import org.modewright.importer.model.Entry;
import org.modewright.importer.model.Texts;
import org.modewright.importer.model.Variable;
import org.modewright.importer.model.Variable.Role;
import org.modewright.importer.model.Variable.Type;

/**
 * Reads FRET's JSON: an array of requirements, an array of variables, or an object with both. It
 * trusts the sentences, and not the formulas that FRET has cached beside them.
 */
final class FretExport {
  private static final Pattern PLACE = Pattern.compile("line (\\d{1,9}) column (\\d{1,9})");
  private static final Pattern DIGITS = Pattern.compile("[0-9]{1,9}");
  private static final String SHAPES =
      "This is not a FRET export, which is a list of requirements (each with a 'reqid'), a list of"
          + " variables, or an object with both.";

  private record Key(String project, String component) {}

  /** A requirement, with its component if it names one. */
  private record Found(String project, String parent, Entry entry, Optional<String> component) {}

  private final Path file;
  private final List<Found> found = new ArrayList<>();
  private final Map<Key, List<Variable>> variables = new LinkedHashMap<>();
  private int modelRecords;

  private FretExport(Path file) {
    this.file = file;
  }

  static Source read(Path file, String text, Cancellation cancellation) throws ImportException {
    JsonElement root = parse(text);
    List<JsonElement> records = new ArrayList<>();
    if (root instanceof JsonArray array) {
      records.addAll(array.asList());
    } else if (root instanceof JsonObject object
        && (object.has("requirements") || object.has("variables"))) {
      for (String key : List.of("requirements", "variables")) {
        if (object.get(key) instanceof JsonArray array) {
          records.addAll(array.asList());
        } else if (object.has(key) && !object.get(key).isJsonNull()) {
          throw new ImportException("'" + key + "' is not a list. " + SHAPES);
        }
      }
    } else {
      throw new ImportException(SHAPES);
    }
    FretExport export = new FretExport(file);
    for (int i = 0; i < records.size(); i++) {
      cancellation.check();
      export.add(records.get(i), i + 1);
    }
    return export.source(cancellation);
  }

  private static JsonElement parse(String text) throws ImportException {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement root = JsonParser.parseReader(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new ImportException("This is not valid JSON.");
      }
      return root;
    } catch (JsonParseException | IOException e) {
      String detail = String.valueOf(e.getMessage());
      String message =
          detail.contains("End of input") || detail.contains("Unterminated string")
              ? "The JSON ends too early. Was the file cut off?"
              : detail.contains("Nesting limit")
                  ? "The JSON nests too deeply for a FRET export."
                  : "This is not valid JSON.";
      Matcher place = PLACE.matcher(detail);
      throw place.find()
          ? new ImportException(
              message, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)))
          : new ImportException(message);
    }
  }

  private void add(JsonElement element, int number) throws ImportException {
    if (element instanceof JsonObject json && (json.has("reqid") || json.has("fulltext"))) {
      addRequirement(json, number);
      Sources.checkCount(found.size());
    } else if (element instanceof JsonObject json
        && (json.has("variable_name") || json.has("modeldoc"))) {
      addVariable(json);
    } else {
      throw new ImportException(
          "Record " + number + " is neither a requirement nor a variable. " + SHAPES);
    }
  }

  private void addRequirement(JsonObject json, int number) {
    List<String> notes = new ArrayList<>();
    for (String key : List.of("rationale", "comments", "status", "parent_reqid")) {
      if (!text(json, key).isBlank()) {
        notes.add(English.capitalised(key.replace("_reqid", "")) + ": " + text(json, key).strip());
      }
    }
    String id = text(json, "reqid");
    Entry entry =
        new Entry(id, "record " + number, text(json, "fulltext"), Entry.marksAssumption(id), notes);
    // Old versions cached the name with HTML around it.
    Optional<String> cached =
        Optional.ofNullable(
                json.get("semantics") instanceof JsonObject semantics
                    ? Texts.line(text(semantics, "component_name").replaceAll("<[^<>]*+>", ""))
                    : null)
            .filter(name -> !name.isEmpty());
    Optional<String> component =
        entry.parse().sentence().map(sentence -> sentence.component()).or(() -> cached);
    found.add(new Found(text(json, "project"), text(json, "parent_reqid"), entry, component));
  }

  private void addVariable(JsonObject json) {
    if (text(json, "modeldoc").equals("true")) {
      modelRecords++;
      return;
    }
    String kind = text(json, "idType").strip().toLowerCase(Locale.ROOT);
    Role role =
        switch (kind) {
          case "input" -> Role.INPUT;
          case "output" -> Role.OUTPUT;
          case "internal", "mode" -> Role.INTERNAL;
          case "function" -> Role.FUNCTION;
          default -> Role.UNKNOWN;
        };
    String data = text(json, "dataType").strip().toLowerCase(Locale.ROOT);
    Type type =
        kind.equals("mode") || data.startsWith("bool")
            ? Type.BOOLEAN
            : data.contains("int") ? Type.INTEGER : data.isEmpty() ? Type.UNKNOWN : Type.REAL;
    String assignment =
        role != Role.INTERNAL
            ? ""
            : text(json, kind.equals("mode") ? "modeRequirement" : "assignment").strip();
    variables
        .computeIfAbsent(
            new Key(text(json, "project"), text(json, "component_name")), key -> new ArrayList<>())
        .add(
            new Variable(
                text(json, "variable_name").replaceAll("^\"(.+)\"$", "$1"),
                role == Role.INTERNAL && assignment.isEmpty() ? Role.UNKNOWN : role,
                type,
                assignment,
                text(json, "description").strip()));
  }

  /** What is not a string is kept as its JSON, so that it shows in a comment. */
  private static String text(JsonObject json, String key) {
    JsonElement value = json.get(key);
    return value == null || value.isJsonNull()
        ? ""
        : value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }

  private Source source(Cancellation cancellation) throws ImportException {
    Map<Key, List<Entry>> entries = new LinkedHashMap<>();
    Map<String, List<Found>> placed = new HashMap<>();
    found.stream()
        .filter(each -> each.component().isPresent())
        .forEach(
            each -> placed.computeIfAbsent(each.project(), key -> new ArrayList<>()).add(each));
    // An export is in the order of FRET's database, which is none.
    found.sort(Comparator.comparing(each -> sortKey(each.entry().id())));
    for (Found each : found) {
      cancellation.check();
      String component =
          each.component()
              .orElseGet(() -> homeOf(each, placed.getOrDefault(each.project(), List.of())));
      entries
          .computeIfAbsent(new Key(each.project(), component), key -> new ArrayList<>())
          .add(each.entry());
    }
    List<Problem> notes = new ArrayList<>();
    Set<Key> keys = new LinkedHashSet<>(entries.keySet());
    variables.forEach(
        (key, list) -> {
          if (found.isEmpty()) {
            keys.add(key);
          } else if (!keys.contains(key)) {
            notes.add(
                Sources.note(
                    Texts.line(
                        "Component "
                            + key.component()
                            + " has no requirements, so there is no file for its variables "
                            + English.list(list.stream().map(Variable::name).toList())
                            + ".")));
          }
        });
    if (keys.isEmpty()) {
      throw new ImportException("The export has no requirements and no variables.");
    }
    if (modelRecords > 0) {
      notes.add(
          Sources.note(
              "Records that describe a Simulink model are not needed: " + modelRecords + "."));
    }
    List<Component> components = new ArrayList<>();
    for (Key key : keys) {
      components.add(
          new Component(
              key.project(),
              key.component(),
              file,
              List.of(),
              entries.getOrDefault(key, List.of()),
              variables.getOrDefault(key, List.of())));
    }
    return new Source(file, components, notes);
  }

  /**
   * Prose names no component. It goes to the one that it seems to speak of, else to that of its
   * parent or child, else to that of the requirement with the most similar name.
   */
  private String homeOf(Found prose, List<Found> others) {
    String id = prose.entry().id();
    Optional<String> subject = prose.entry().component();
    return others.stream()
        .max(
            Comparator.<Found, Boolean>comparing(other -> other.component().equals(subject))
                .thenComparing(
                    other ->
                        !id.isEmpty()
                            && (other.parent().equals(id)
                                || other.entry().id().equals(prose.parent())))
                .thenComparingInt(other -> commonPrefix(id, other.entry().id())))
        .flatMap(Found::component)
        .orElse(prose.project().isBlank() ? Sources.stem(file) : prose.project());
  }

  /** Puts R-2 before R-10. */
  private static String sortKey(String id) {
    return DIGITS.matcher(id).replaceAll(run -> "0".repeat(9 - run.group().length()) + run.group());
  }

  private static int commonPrefix(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }
}
