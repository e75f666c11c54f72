package org.modewright.tlsf.reader;

import static org.modewright.tlsf.text.Findings.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.StepLength;
import org.modewright.core.spec.Timing;
import org.modewright.tlsf.lexer.Slips;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.syntax.InfoField;
import org.modewright.tlsf.syntax.InfoValue;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Spelling;

/** Reads the INFO section. What is wrong or missing is reported, and gets a default. */
final class InfoReader {
  static final List<String> REQUIRED = List.of("TITLE", "DESCRIPTION", "SEMANTICS", "TARGET");

  private static final String CODE = "info";
  private static final List<String> TIMINGS = List.of("Mealy", "Moore");
  private static final List<String> SEMANTICS = List.of("Mealy", "Moore", "Strict", "Finite");

  private final SyntaxTree tree;
  private final Findings findings;
  private final Map<String, InfoField> fields = new HashMap<>();

  private InfoReader(SyntaxTree tree, Findings findings) {
    this.tree = tree;
    this.findings = findings;
  }

  static Info read(org.modewright.tlsf.syntax.Info section, SyntaxTree tree, Findings findings) {
    return new InfoReader(tree, findings).readSection(section);
  }

  /** A field's line as a fix writes it. */
  static String line(String key, Timing timing) {
    String value = key.equals("TITLE") || key.equals("DESCRIPTION") ? "\"\"" : timing.keyword();
    return "  " + key + ":" + " ".repeat("DESCRIPTION".length() + 1 - key.length()) + value;
  }

  private Info readSection(org.modewright.tlsf.syntax.Info section) {
    for (InfoField field : section.getFields()) {
      InfoField first = fields.putIfAbsent(field.getKey(), field);
      if (first != null) {
        findings.error(
            "duplicate",
            field.getKey() + " is already given, on line " + tree.span(first).line() + ".",
            tree.headSpan(field),
            Findings.remove("this " + field.getKey(), tree.span(field)));
      }
    }
    List<String> semantics =
        words("SEMANTICS", SEMANTICS, "Mealy or Moore, and after a comma perhaps Strict or Finite");
    List<String> target = words("TARGET", TIMINGS, "Mealy or Moore");
    Timing timing = timing(semantics.isEmpty() ? target : semantics);
    reportMissing(section, timing);
    List<String> tags = new ArrayList<>();
    for (InfoValue value : values("TAGS")) {
      tags.add(unquoted(value.getText()));
    }
    return new Info(
        text("TITLE"),
        text("DESCRIPTION"),
        timing,
        semantics.contains("Strict"),
        semantics.contains("Finite"),
        timing(target),
        tags,
        tree.headSpan(section),
        step());
  }

  private Optional<StepLength> step() {
    InfoField field = fields.get("STEP");
    if (field == null) {
      return Optional.empty();
    }
    Extent extent = tree.extent(field);
    Token amount = tree.token(extent.last() - 1);
    Optional<StepLength> step =
        StepLength.Unit.of(tree.token(extent.last()).symbol())
            .filter(unit -> field.getValues().size() == 1 && amount.kind() == Token.Kind.NUMBER)
            .map(unit -> unit.inMilliseconds(new BigDecimal(amount.symbol())))
            .filter(milliseconds -> milliseconds.signum() > 0)
            .map(StepLength::new);
    if (step.isEmpty()) {
      findings.error(
          CODE,
          "STEP is a duration above zero in ms, s, min or h, such as 100 ms.",
          tree.span(field));
    }
    return step;
  }

  private static Timing timing(List<String> words) {
    return words.contains("Moore") ? Timing.MOORE : Timing.MEALY;
  }

  private void reportMissing(org.modewright.tlsf.syntax.Info section, Timing timing) {
    List<String> missing = new ArrayList<>(REQUIRED);
    missing.removeAll(fields.keySet());
    if (missing.isEmpty()) {
      return;
    }
    StringBuilder lines = new StringBuilder();
    for (String key : missing) {
      lines.append(tree.source().lineEnd()).append(line(key, timing));
    }
    String names = String.join(", ", missing);
    int end = tree.token(tree.extent(section).last() - 1).end();
    findings.error(
        "missing-field",
        "INFO lacks " + names + ".",
        tree.headSpan(section),
        new Fix("Add " + names, new Edit(end, 0, lines.toString())));
  }

  private List<InfoValue> values(String key) {
    return fields.containsKey(key) ? fields.get(key).getValues() : List.of();
  }

  private String text(String key) {
    List<InfoValue> values = values(key);
    if (values.size() == 1 && isQuoted(values.get(0).getText())) {
      return unquoted(values.get(0).getText());
    }
    if (fields.containsKey(key)) {
      SourceSpan span = tree.span(fields.get(key));
      String message = key + " takes one text in double quotes.";
      if (values.size() == 1) {
        SourceSpan word = tree.span(values.get(0));
        findings.error(
            CODE, message, word, Findings.replace(word, '"' + values.get(0).getText() + '"'));
      } else {
        findings.error(CODE, message, span);
      }
    }
    return "";
  }

  /** The words of a field, of which one is a timing and at most one more is something else. */
  private List<String> words(String key, List<String> allowed, String choice) {
    List<String> words = new ArrayList<>();
    for (InfoValue value : values(key)) {
      String written = value.getText();
      SourceSpan span = tree.span(value);
      Optional<String> meant =
          allowed.contains(written)
              ? Optional.of(written)
              : Spelling.nearest(unquoted(written), allowed);
      if (meant.isEmpty()) {
        findings.error(CODE, key + " is " + choice + ", not " + quote(written) + ".", span);
        return words;
      }
      if (!meant.get().equals(written)) {
        findings.add(Slips.keyword(written, span, meant.get()));
      }
      words.add(meant.get());
    }
    List<String> others = new ArrayList<>(words);
    others.removeAll(TIMINGS);
    if (fields.containsKey(key) && (words.size() != others.size() + 1 || others.size() > 1)) {
      findings.error(CODE, key + " is " + choice + ".", tree.span(fields.get(key)));
    }
    return words;
  }

  /** A name or number cannot start with a quote of any kind. */
  private static boolean isQuoted(String text) {
    return !Vocabulary.startsName(text.charAt(0)) && !Character.isDigit(text.charAt(0));
  }

  private static String unquoted(String text) {
    if (!isQuoted(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    String inner = text.substring(1, text.length() - 1).replace("\r\n", "\n").replace('\r', '\n');
    // Word processors put these in unasked.
    inner = inner.replace('\u00A0', ' ').replace('\u202F', ' ');
    for (int i = 0; i < inner.length(); i++) {
      if (inner.startsWith("\\\"", i) || inner.startsWith("\\\\", i)) {
        i++;
      }
      plain.append(inner.charAt(i));
    }
    return plain.toString();
  }
}
