package org.modewright.tlsf.ide.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.lexer.Lexer;
import org.modewright.tlsf.lexer.Tokens;
import org.modewright.tlsf.parser.ResourceParser;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.text.SourceText;
import org.modewright.tlsf.validation.TlsfValidator;

/**
 * One version of a text, which all services work on. Each thing that is known about it is found
 * when first asked for, and kept. Any thread may ask.
 */
public final class Snapshot {
  /** The tokens of a longer text would crowd the heap, so it is only checked. */
  public static final int MOST_STRUCTURED = 8 << 20;

  private static final int MOST_AT_ONCE = 64 << 10;

  private final String text;
  private final Supplier<IResourceServiceProvider> language;
  private final Function<Cancellation, Reading> reader;
  private final Lazy<SourceText> source;
  private final Lazy<Structure> structure = new Lazy<>(this::findStructure);
  private final Lazy<Optional<XtextResource>> resource;
  private final Lazy<Names> names = new Lazy<>(() -> new Names(structure(), resource()));
  private volatile Reading reading;

  private Snapshot(
      String text, Supplier<IResourceServiceProvider> language, Optional<XtextResource> parsed) {
    this.text = text;
    this.language = language;
    source = new Lazy<>(() -> SourceText.of(text));
    resource =
        new Lazy<>(
            () ->
                text.length() > ResourceParser.MOST_CHARACTERS
                    ? Optional.empty()
                    : parsed.or(() -> Optional.of(parse())));
    reader =
        cancellation ->
            parsed.isPresent()
                ? TlsfValidator.readingOf(parsed.get(), cancellation)
                : TlsfReader.read(source(), Map.of(), cancellation);
  }

  public static Snapshot of(String text, Supplier<IResourceServiceProvider> language) {
    return new Snapshot(text, language, Optional.empty());
  }

  public static Snapshot of(XtextResource resource) {
    return resource
        .getCache()
        .get(
            Snapshot.class,
            resource,
            () ->
                new Snapshot(
                    resource.getParseResult().getRootNode().getText(),
                    resource::getResourceServiceProvider,
                    Optional.of(resource)));
  }

  /** The text after edits that are in order and do not overlap. */
  public Snapshot edited(List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int position = 0;
    for (Edit edit : edits) {
      result.append(text, position, edit.offset()).append(edit.text());
      position = edit.offset() + edit.length();
    }
    return of(result.append(text, position, text.length()).toString(), language);
  }

  public String text() {
    return text;
  }

  public String text(Extent extent) {
    return text.substring(extent.start(), extent.end());
  }

  /** The start of the extent's text, on one line of at most about the given length. */
  public String excerpt(Extent extent, int length) {
    int end = Math.min(extent.end(), extent.start() + 8 * length);
    String line = text.substring(extent.start(), end).strip().replaceAll("\\s+", " ");
    return end == extent.end() && line.length() <= length
        ? line
        : line.substring(0, Math.min(length, line.length())) + "…";
  }

  public SourceText source() {
    return source.get();
  }

  /** The offset at which the line that holds an offset starts. */
  public int lineStart(int offset) {
    return offset - source().span(offset, 0).column() + 1;
  }

  public Structure structure() {
    return structure.get();
  }

  /** The structure, unless a user interface would have to wait for it. */
  public Optional<Structure> structureAtOnce() {
    return text.length() <= MOST_AT_ONCE ? Optional.of(structure()) : structure.ifFound();
  }

  /** Xtext's model of the text, unless that is long. */
  public Optional<XtextResource> resource() {
    return resource.get();
  }

  public Names names() {
    return names.get();
  }

  /** The names as far as they are known without waiting. */
  public Optional<Names> namesAtOnce() {
    return names
        .ifFound()
        .or(() -> structureAtOnce().map(found -> new Names(found, Optional.empty())));
  }

  /** The expanded specification and the reader's problems; the modes are not checked. */
  public Reading reading(Cancellation cancellation) {
    // No lock: a caller must not wait for another whose cancellation it does not share.
    if (reading == null) {
      reading = reader.apply(cancellation);
    }
    return reading;
  }

  private Structure findStructure() {
    return new Structure(
        source(),
        text.length() > MOST_STRUCTURED
            ? new Tokens(List.of(), List.of(), false)
            : Lexer.tokenize(source()));
  }

  private XtextResource parse() {
    XtextResource parsed = language.get().get(XtextResource.class);
    parsed.setURI(URI.createURI("snapshot.tlsf"));
    language.get().get(XtextResourceSet.class).getResources().add(parsed);
    try {
      parsed.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parsed;
  }
}
