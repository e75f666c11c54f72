package org.modewright.tlsf.ide.view;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Unbounded;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;
import org.modewright.tlsf.ide.document.Declaration;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.ide.document.Role;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.document.Structure;
import org.modewright.tlsf.ide.view.Description.Form;
import org.modewright.tlsf.ide.view.Description.Paragraph;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/** Says what a name or keyword stands for, and what the requirement around it expands to. */
public final class Describer {
  /** A hover that comes later is of no use, so it then goes without the expansion. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int MOST_LINES = 7;
  private static final int MOST_MEMBERS = 3;
  private static final int LONGEST_LINE = 300;

  private final Snapshot snapshot;
  private final Optional<Reading> reading;
  private final Function<Mode, Optional<String>> verdicts;
  private final Supplier<Phrasebook> phrasebook = Suppliers.memoize(this::phrasebook);
  private final List<Paragraph> paragraphs = new ArrayList<>();

  private Describer(
      Snapshot snapshot, Function<Mode, Optional<String>> verdicts, Cancellation cancellation) {
    this.snapshot = snapshot;
    this.verdicts = verdicts;
    reading = readInTime(snapshot, cancellation);
  }

  /**
   * Describes the token that holds the character at the offset.
   *
   * @param verdicts what the last synthesis of this very text said about a mode
   */
  public static Optional<Description> describe(
      Snapshot snapshot,
      int offset,
      Function<Mode, Optional<String>> verdicts,
      Cancellation cancellation) {
    return snapshot
        .structure()
        .wordAt(offset)
        .filter(token -> !token.symbol().isEmpty())
        .map(token -> new Describer(snapshot, verdicts, cancellation).describe(token))
        .filter(description -> !description.paragraphs().isEmpty());
  }

  private static Optional<Reading> readInTime(Snapshot snapshot, Cancellation cancellation) {
    try {
      return Optional.of(snapshot.reading(cancellation.withTimeout(PATIENCE)));
    } catch (StoppedException late) {
      cancellation.check();
      return Optional.empty();
    }
  }

  private Description describe(Token token) {
    if (token.kind() == Token.Kind.KEYWORD) {
      Glossary.meaningOf(token.symbol()).ifPresent(meaning -> add(Form.PROSE, meaning));
    }
    snapshot
        .structure()
        .builtinOf(token)
        .ifPresent(
            function -> {
              add(Form.TITLE, function.usage(token.symbol()));
              add(Form.PROSE, function.meaning());
            });
    snapshot.names().declarationOf(token).ifPresent(this::describeName);
    paragraphs.addAll(SentenceViews.describe(snapshot, token));
    specification().ifPresent(specification -> describeExpansion(specification, token));
    return new Description(Extent.of(token), paragraphs);
  }

  private void describeName(Declaration declaration) {
    add(
        Form.TITLE,
        declaration.role().noun() + " " + declaration.signature() + detailOf(declaration));
    if (declaration.role() != Role.VARIABLE) {
      commentOn(declaration).ifPresent(comment -> add(Form.PROSE, comment));
    }
    switch (declaration.role()) {
      case DEFINITION, ENUM, VALUE -> addSource(declaration);
      case PARAMETER -> {
        if (!snapshot.excerpt(declaration.extent(), LONGEST_LINE).matches("[^=]*= ?\\d+")
            || detailOf(declaration).isEmpty()) {
          addSource(declaration);
        }
      }
      case INPUT, OUTPUT, VARIABLE, MODE -> {}
    }
  }

  private String detailOf(Declaration declaration) {
    return switch (declaration.role()) {
      case PARAMETER, DEFINITION ->
          reading
              .map(read -> read.constants().get(declaration.name()))
              .map(value -> " = " + shortened(value))
              .orElse("");
      case VALUE -> " of " + declaration.type();
      case INPUT, OUTPUT ->
          specification().stream()
              .flatMap(specification -> specification.signals().stream())
              .filter(
                  signal ->
                      signal.name().equals(declaration.name())
                          || signal.name().equals(declaration.name() + "[0]"))
              .map(Describer::shapeOf)
              .findFirst()
              .orElse("");
      case ENUM, VARIABLE, MODE -> "";
    };
  }

  private static String shapeOf(Signal signal) {
    String array = signal.name().endsWith("]") ? ", an array, each element" : ",";
    if (signal instanceof Ranged ranged) {
      return array + " a whole number from " + ranged.lower() + " to " + ranged.upper();
    }
    if (signal instanceof Unbounded number) {
      return array
          + (number.whole() ? " an int" : " a real")
          + ". The requirements tell apart: "
          + shortened(
              LongStream.rangeClosed(0, number.lastCode())
                  .mapToObj(code -> number.interval(code, code).toString())
                  .collect(Collectors.joining("; ")));
    }
    if (signal instanceof Signal.Enumerated enumerated) {
      return (enumerated.isListed() ? array + " one of " : " of enum " + enumerated.type() + ": ")
          + shortened(
              enumerated.values().stream()
                  .map(Signal.Value::name)
                  .collect(Collectors.joining(", ")));
    }
    return signal instanceof Signal.Bus bus ? ", a bus of width " + bus.width() : "";
  }

  /** The comment at the end of the name's line, else that on the lines just above. */
  private Optional<String> commentOn(Declaration declaration) {
    SourceText source = snapshot.source();
    int line = source.line(declaration.token().offset());
    List<Token> comments = snapshot.structure().comments();
    int next = Structure.countEnded(comments, declaration.token().offset());
    Optional<Extent> beside =
        comments.stream()
            .skip(next)
            .findFirst()
            .filter(comment -> source.line(comment.offset()) == line)
            .map(Extent::of);
    return beside
        .or(
            () ->
                Folds.comments(snapshot).stream()
                    .filter(run -> source.line(run.end()) == line - 1)
                    .findFirst())
        .map(extent -> snapshot.text(extent).replaceAll("(?m)^\\h*(?://+|/\\*+|\\*(?!/))|\\*/", ""))
        .map(text -> shortened(text.strip().replaceAll("\\s+", " ")))
        .filter(text -> !text.isEmpty());
  }

  private void addSource(Declaration declaration) {
    int start = declaration.extent().start();
    String indent = " ".repeat(Math.min(start - snapshot.lineStart(start), LONGEST_LINE));
    addLines(
        (indent + snapshot.text(declaration.extent())).stripIndent().lines().toList(),
        Describer::shortened);
  }

  private void describeExpansion(Specification specification, Token token) {
    List<Mode> modes =
        specification.modes().stream().filter(mode -> holds(mode.declaration(), token)).toList();
    modes.stream()
        .limit(MOST_MEMBERS)
        .forEach(mode -> describeMode(mode, modes.size() > 1 || !holds(mode.span(), token)));
    if (modes.size() > MOST_MEMBERS) {
      add(Form.PROSE, "… and " + (modes.size() - MOST_MEMBERS) + " more modes");
    }
    List<Formula> parts =
        specification.requirements().stream()
            .filter(
                requirement ->
                    !requirement.implicit()
                        && (holds(requirement.span(), token)
                            || requirement
                                .name()
                                .filter(name -> holds(name.span(), token))
                                .isPresent()))
            .flatMap(
                requirement ->
                    DeepStack.call(
                        () -> Parts.conjuncts(phrasebook.get().named(requirement.formula())))
                        .stream())
            .toList();
    if (!parts.isEmpty()) {
      add(
          Form.TITLE,
          parts.size() == 1 ? "The requirement expands to" : "The requirement expands to all of");
      addLines(parts, Describer::shown);
    }
  }

  private void describeMode(Mode mode, boolean named) {
    if (named) {
      add(Form.TITLE, "mode " + mode.name());
    }
    add(
        Form.CODE,
        "WHEN "
            + written(mode.predicate())
            + mode.entry().map(entry -> "\nENTRY " + written(entry.condition())).orElse(""));
    verdicts.apply(mode).ifPresent(verdict -> add(Form.PROSE, verdict));
  }

  private static boolean holds(SourceSpan span, Token token) {
    return span.offset() <= token.offset() && token.offset() < span.end();
  }

  private <T> void addLines(List<T> all, Function<T, String> line) {
    String shown = all.stream().limit(MOST_LINES).map(line).collect(Collectors.joining("\n"));
    add(
        Form.CODE,
        all.size() > MOST_LINES
            ? shown + "\n… and " + Limits.show(all.size() - MOST_LINES) + " more"
            : shown);
  }

  private String written(Formula formula) {
    return shown(DeepStack.call(() -> phrasebook.get().named(formula)));
  }

  private static String shown(Formula phrase) {
    // Shared subformulas can make the text far longer than the memory that they take.
    return phrase.length() <= 1_000_000
        ? shortened(DeepStack.call(phrase::toString))
        : "(too long to show)";
  }

  /** Keeps enum values and numbers, which say more than their bits, but writes definitions out. */
  private Phrasebook phrasebook() {
    Specification whole = specification().orElseThrow();
    return new Phrasebook(
        new Specification(
            whole.info(),
            whole.inputs(),
            whole.outputs(),
            List.of(),
            List.of(),
            List.of(),
            whole.comparisons()));
  }

  private Optional<Specification> specification() {
    return reading.flatMap(Reading::specification);
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "…" : text;
  }

  private void add(Form form, String text) {
    paragraphs.add(new Paragraph(form, text));
  }
}
