package org.modewright.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.modewright.core.task.Cancellation;
import org.modewright.ui.archive.Archive;
import org.modewright.ui.files.Layout;

/**
 * The last attempt at each file that reached a verdict. It outlives edits, to be shown as out of
 * date, and comes back as the result of any file of the project that has its text. Thread-safe.
 */
public final class LastVerdicts {
  private record Last(Attempt attempt, String savedText) {}

  private static final Map<IFile, Last> LAST = new ConcurrentHashMap<>();

  private LastVerdicts() {}

  /** Those whose files have changed, in an editor or as saved. Call on the UI thread. */
  public static List<Outdated> outdated() {
    return LAST.values().stream()
        .filter(last -> last.attempt().file().exists())
        .filter(last -> !last.attempt().isCurrent() || Results.isEdited(last.attempt().file()))
        .map(last -> new Outdated(last.attempt(), shownText(last)))
        .toList();
  }

  /** Writes the file's verdict to the archive, if it has one. Not for the UI thread. */
  public static void archive(IFile file) {
    List<String> inUse = LAST.values().stream().map(last -> text(last.attempt())).toList();
    Results.attempt(file)
        .filter(Attempt::hasVerdict)
        .ifPresent(
            attempt ->
                Archive.of(file.getProject())
                    .ifPresent(archive -> archive.add(entry(attempt), inUse)));
  }

  /**
   * Gives a file without an attempt the verdict that is known for its text, if any. Not for the UI
   * thread.
   *
   * @param stamp the file's modification stamp from before the text was read
   */
  public static void restore(IFile file, long stamp, String text) {
    Last last = LAST.computeIfPresent(file, (key, known) -> new Last(known.attempt(), text));
    Optional<Archive.Entry> stored =
        Archive.of(file.getProject()).flatMap(archive -> archive.find(text));
    Optional<Archive.Entry> found =
        stored.or(
            () ->
                Optional.ofNullable(last)
                    .map(Last::attempt)
                    .filter(attempt -> text(attempt).equals(text))
                    .map(LastVerdicts::entry));
    found.ifPresent(
        entry ->
            Results.offer(
                new Attempt(
                    file,
                    stamp,
                    Cancellation.create(),
                    Optional.of(entry.source()),
                    entry.jobs(),
                    new Attempt.Finished(entry.report()))));
    if (found.isPresent() && stored.isEmpty()) {
      // The file has come from another project.
      archive(file);
    }
    Results.progressed(file);
  }

  static void note(Attempt attempt) {
    if (attempt.hasVerdict()) {
      LAST.put(attempt.file(), new Last(attempt, text(attempt)));
    }
  }

  static void move(IFile from, IFile to) {
    Last last = LAST.remove(from);
    if (last != null && Layout.isSource(to)) {
      Attempt old = last.attempt();
      LAST.put(
          to,
          new Last(
              new Attempt(
                  to,
                  IResource.NULL_STAMP,
                  old.cancellation(),
                  old.source(),
                  old.jobs(),
                  old.stage()),
              last.savedText()));
    }
  }

  /** Drops the file's verdict, also from the archive. */
  static void forget(IFile file) {
    Last last = LAST.remove(file);
    if (last != null) {
      Archive.of(file.getProject()).ifPresent(archive -> archive.remove(text(last.attempt())));
    }
  }

  /** Frees the memory for files that are gone or closed. The archive keeps their verdicts. */
  static void dropMissing() {
    for (IFile file : List.copyOf(LAST.keySet())) {
      if (!file.exists()) {
        LAST.remove(file);
        Results.progressed(file);
      }
    }
  }

  private static String shownText(Last last) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(last.attempt().file().getFullPath(), LocationKind.IFILE);
    return buffer == null ? last.savedText() : buffer.getDocument().get();
  }

  private static String text(Attempt decided) {
    return decided.source().orElseThrow().text();
  }

  private static Archive.Entry entry(Attempt decided) {
    return new Archive.Entry(
        decided.source().orElseThrow(), decided.jobs(), decided.result().orElseThrow().report());
  }
}
