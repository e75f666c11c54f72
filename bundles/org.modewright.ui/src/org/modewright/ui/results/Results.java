package org.modewright.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.modewright.core.task.Cancellation;

/**
 * The latest synthesis of each file. Markers, views and generated files all follow this one store,
 * so they agree. Thread-safe; listeners are called on any thread and must not block.
 */
public final class Results {
  /** The family of the jobs that make results and publish them. */
  public static final Object FAMILY = "org.modewright.ui.results";

  private static final Map<IFile, Attempt> ATTEMPTS = new ConcurrentHashMap<>();
  private static final ListenerList<Consumer<IFile>> RESULT_LISTENERS = new ListenerList<>();
  private static final ListenerList<Consumer<IFile>> PROGRESS_LISTENERS = new ListenerList<>();

  private Results() {}

  /** The result that is true of the text that the user sees: none while it has unsaved edits. */
  public static Optional<Result> of(IFile file) {
    return isEdited(file) ? Optional.empty() : ofSaved(file);
  }

  /** The result that is true of the file as it is saved. */
  public static Optional<Result> ofSaved(IFile file) {
    return attempt(file).flatMap(Attempt::result);
  }

  /** The latest attempt at the file as it is saved. */
  public static Optional<Attempt> attempt(IFile file) {
    return Optional.ofNullable(ATTEMPTS.get(file)).filter(Attempt::isCurrent);
  }

  /** The latest attempt at each file, by path. */
  public static List<Attempt> attempts() {
    return ATTEMPTS.values().stream()
        .filter(Attempt::isCurrent)
        .sorted(Comparator.comparing(attempt -> attempt.file().getFullPath().toString()))
        .toList();
  }

  /** Whether an editor holds unsaved edits of the file. */
  public static boolean isEdited(IFile file) {
    IFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getFileBuffer(file.getFullPath(), LocationKind.IFILE);
    return buffer != null && buffer.isDirty();
  }

  /** Tells the listener of each file for which {@link #of} may now answer differently. */
  public static void addListener(Consumer<IFile> listener) {
    RESULT_LISTENERS.add(listener);
  }

  /** Tells the listener of every change, those within a running attempt too. */
  public static void addProgressListener(Consumer<IFile> listener) {
    PROGRESS_LISTENERS.add(listener);
  }

  public static void removeListener(Consumer<IFile> listener) {
    RESULT_LISTENERS.remove(listener);
    PROGRESS_LISTENERS.remove(listener);
  }

  /** Makes it the file's latest attempt, and cancels the one before. */
  public static void begin(Attempt attempt) {
    Attempt before = ATTEMPTS.put(attempt.file(), attempt);
    if (before != null) {
      before.cancellation().cancel();
    }
    changed(attempt.file());
  }

  /** Advances the attempt that has this cancellation, unless another has replaced it. */
  public static void advance(IFile file, Cancellation attempt, UnaryOperator<Attempt> step) {
    Attempt now =
        ATTEMPTS.computeIfPresent(
            file, (key, known) -> known.cancellation().equals(attempt) ? step.apply(known) : known);
    if (now != null && now.isRunning()) {
      progressed(file);
    } else {
      Optional.ofNullable(now).ifPresent(LastVerdicts::note);
      changed(file);
    }
  }

  /** Makes it the file's latest attempt, unless it is out of date or the file has a current one. */
  static void offer(Attempt attempt) {
    Attempt now =
        ATTEMPTS.compute(
            attempt.file(),
            (key, known) ->
                attempt.isCurrent() && (known == null || !known.isCurrent()) ? attempt : known);
    if (now != null && now.cancellation().equals(attempt.cancellation())) {
      LastVerdicts.note(attempt);
      changed(attempt.file());
    }
  }

  /** Cancels and drops the file's attempt, and its verdict does not come back. */
  public static void forget(IFile file) {
    LastVerdicts.forget(file);
    Optional.ofNullable(ATTEMPTS.get(file)).ifPresentOrElse(Results::drop, () -> progressed(file));
  }

  /** Cancels and drops the attempts that fail the test, and returns their files. */
  public static List<IFile> dropUnless(Predicate<Attempt> valid) {
    List<Attempt> invalid = ATTEMPTS.values().stream().filter(valid.negate()).toList();
    invalid.forEach(Results::drop);
    return invalid.stream().map(Attempt::file).toList();
  }

  static void changed(IFile file) {
    tell(RESULT_LISTENERS, file);
    progressed(file);
  }

  static void progressed(IFile file) {
    tell(PROGRESS_LISTENERS, file);
  }

  private static void drop(Attempt attempt) {
    attempt.cancellation().cancel();
    ATTEMPTS.computeIfPresent(
        attempt.file(),
        (key, known) -> known.cancellation().equals(attempt.cancellation()) ? null : known);
    changed(attempt.file());
  }

  private static void tell(ListenerList<Consumer<IFile>> listeners, IFile file) {
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(file)));
  }
}
