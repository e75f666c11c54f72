package org.modewright.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;

/**
 * A requirement as the user wrote it.
 *
 * @param instances what it expands to; they share their place and section
 * @param text its source
 */
record Entry(List<Requirement> instances, String text) {

  /** In characters: about a page. A generated requirement can be megabytes long. */
  private static final int LONGEST_TEXT = 4_000;

  /** The entries of the file by their place, in its order. */
  static Map<SourceSpan, Entry> of(Subject subject) {
    Map<SourceSpan, List<Requirement>> instances = new LinkedHashMap<>();
    subject.specification().requirements().stream()
        .sorted(Comparator.comparingInt(requirement -> requirement.span().offset()))
        .forEach(
            each -> instances.computeIfAbsent(each.span(), unused -> new ArrayList<>()).add(each));
    Map<SourceSpan, Entry> entries = new LinkedHashMap<>();
    instances.forEach((span, all) -> entries.put(span, new Entry(all, quote(subject, span))));
    return entries;
  }

  /** The source at a place, with its later lines indented as they are relative to the first. */
  static String quote(Subject subject, SourceSpan span) {
    int length = Math.min(span.length(), LONGEST_TEXT);
    String text = subject.text().substring(span.offset(), span.offset() + length);
    String rest =
        length < span.length() ? " … (%d more characters)".formatted(span.length() - length) : "";
    return text.replaceAll("\\R[ \\t]{0," + (span.column() - 1) + "}", "\n") + rest;
  }

  Requirement first() {
    return instances.get(0);
  }

  boolean isAssumption() {
    return first().section().isAssumption();
  }

  String anchor() {
    return "requirement-" + first().span().offset();
  }

  /** How a sentence names it. */
  String label() {
    return English.line(first());
  }

  Html link() {
    return Html.link(anchor(), label());
  }

  Html quotation() {
    return first().implicit()
        ? Html.of(Html.code(text), " has one of its declared values")
        : Html.code(text);
  }
}
