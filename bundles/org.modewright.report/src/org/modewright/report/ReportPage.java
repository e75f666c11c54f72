package org.modewright.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modewright.core.graph.ModeGraph;
import org.modewright.core.graph.ModeGraphs;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;

/**
 * Writes the report of a synthesis as one HTML file that needs no script and no other file. The
 * same result always gives the same text.
 */
public final class ReportPage {
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  /** A numbered part of the page. */
  private record Chapter(String title, Html content) {
    String anchor() {
      return title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
  }

  private final Subject subject;
  private final Report report;
  private final References references;

  private ReportPage(Subject subject, Report report) {
    this.subject = subject;
    this.report = report;
    references = new References(subject);
  }

  /**
   * The page. This can take seconds.
   *
   * @param limit once it stops, what still has to be worked out is left out, and the page says so
   */
  public static String of(Subject subject, Report report, Cancellation limit) {
    return DeepStack.call(() -> new ReportPage(subject, report).page(limit));
  }

  private String page(Cancellation limit) {
    Specification specification = subject.specification();
    List<Problem> warnings =
        Stream.concat(subject.problems().stream(), report.problems().stream())
            .distinct()
            .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
            .toList();
    Optional<ModeGraph> graph = attempt(() -> ModeGraphs.of(specification, limit));
    RequirementTables tables = new RequirementTables(subject, report, references);
    List<Chapter> chapters = new ArrayList<>();
    chapters.add(new Chapter("Verdict", VerdictChapter.of(subject, report, references, warnings)));
    chapters.add(new Chapter("Signals", SignalTable.of(specification)));
    chapters.add(new Chapter("Assumptions", tables.assumptions()));
    if (!specification.modes().isEmpty()) {
      ModeChapters modes = new ModeChapters(subject, report, references);
      chapters.add(new Chapter("Mode diagram", modes.diagram(graph, limit)));
      chapters.add(new Chapter("Modes", modes.details(graph)));
    }
    // The repairs take longest, so they get what time is left.
    Html guarantees = tables.guarantees(graph, limit);
    chapters.add(
        new Chapter("Conflicts", new ConflictChapter(subject, report, references, limit).all()));
    chapters.add(new Chapter("Warnings", warnings(warnings)));
    chapters.add(new Chapter("Requirements", guarantees));
    Html body = Html.tag("body").of(header(chapters), numbered(chapters));
    return "<!DOCTYPE html>\n" + Html.tag("html").with("lang", "en").of(head(), body) + "\n";
  }

  /** The result of work that the page can do without. */
  static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (StoppedException | CapacityException | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  /** Stands where the result of an {@link #attempt} is missing. */
  static Html missing(String what) {
    return Html.tag("p")
        .styled("doubt")
        .of(what + " could not be worked out in the time and memory that were allowed.");
  }

  private String title() {
    String title = subject.specification().info().title();
    return title.isBlank() ? subject.fileName() : title;
  }

  private Html head() {
    Html settings =
        Html.trusted(
            """
            <meta charset="utf-8"/>
            <meta http-equiv="Content-Security-Policy" content="%s"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            """
                .formatted(POLICY));
    // Each printed page says which version of the file it belongs to.
    String footer = "SHA-256 " + subject.checksum().replaceAll("[^0-9a-f]", "");
    return Html.tag("head")
        .of(
            settings,
            Html.tag("title").of(title() + ": synthesis report"),
            Html.tag("style").of(Html.trusted(StyleSheet.with(footer))));
  }

  private Html header(List<Chapter> chapters) {
    String description = subject.specification().info().description();
    List<Html> contents =
        chapters.stream().map(chapter -> Html.link(chapter.anchor(), chapter.title())).toList();
    return Html.tag("header")
        .of(
            Html.note("Synthesis report"),
            Html.tag("h1").of(title()),
            description.isBlank() ? Html.NONE : Html.paragraph(description),
            Html.tag("nav").of(Html.joined(contents, " · ")));
  }

  private static List<Html> numbered(List<Chapter> chapters) {
    List<Html> sections = new ArrayList<>();
    for (Chapter chapter : chapters) {
      Html heading = Html.tag("h2").of(sections.size() + 1, ". ", chapter.title());
      sections.add(Html.tag("section").with("id", chapter.anchor()).of(heading, chapter.content()));
    }
    return sections;
  }

  private Html warnings(List<Problem> warnings) {
    if (warnings.isEmpty()) {
      return Html.paragraph("None.");
    }
    return Html.table(
        "keyed",
        List.of("Place", "Kind", "Message"),
        warnings.stream()
            .map(
                each ->
                    Html.row(
                        English.lines(
                            List.of(each.span().line()), subject.specification().requirements()),
                        Html.of(
                            each.severity().name().toLowerCase(Locale.ROOT),
                            Html.note(each.code())),
                        each.message()))
            .toList());
  }
}
