package org.modewright.editor.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.reader.Reading;
import org.modewright.ui.run.HeadStart;

/**
 * Analyses a document in the background while it is edited. Reading, the SAT check of the modes and
 * the head start on a save have a job each, so that a slow check holds up neither typing nor the
 * errors in what is typed.
 */
public final class LiveText implements IDocumentListener {
  /** The family of the jobs that analyse documents. */
  public static final Object FAMILY = "org.modewright.editor.analysis";

  private static final long PAUSE_MILLIS = 200;

  /** How long the reader's problems wait for those of the modes, which would else flicker. */
  private static final long GRACE_MILLIS = 200;

  private static final Map<IDocument, LiveText> FOLLOWED = new ConcurrentHashMap<>();

  private final IDocument document;
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Job reading = new Stage("Reading a specification", this::read);
  private final Job checking = new Stage("Checking the modes", this::checkModes);
  private final Job preparing = new Stage("Preparing to save", this::prepareSave);
  private volatile Version version;
  private volatile Version lastRead;
  private volatile Version lastLegal;

  private final class Stage extends Job {
    private final Runnable work;

    Stage(String name, Runnable work) {
      super(name);
      this.work = work;
      setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        work.run();
        return Status.OK_STATUS;
      } catch (StoppedException edited) {
        return Status.CANCEL_STATUS;
      } catch (OutOfMemoryError e) {
        String message = "There is not enough memory to check this file while it is edited.";
        publish(version, List.of(Problem.warning("out-of-memory", message, SourceSpan.START)));
        return Status.CANCEL_STATUS;
      }
    }

    @Override
    public boolean belongsTo(Object family) {
      return FAMILY.equals(family);
    }
  }

  private LiveText(IDocument document) {
    this.document = document;
    version = new Version(document);
  }

  /** The document's text as it is now. Any thread may ask. */
  public static Version current(IDocument document) {
    LiveText live = FOLLOWED.get(document);
    return live == null ? new Version(document) : live.version;
  }

  /** The workspace file that the document shows, if any. */
  public static Optional<IFile> fileOf(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
        .map(buffer -> FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()));
  }

  /** Puts off a reading that has not begun: the build is about to find the same problems. */
  public static void giveWayToBuild(IDocument document) {
    Optional.ofNullable(FOLLOWED.get(document))
        .ifPresent(live -> live.reading.wakeUp(2 * PAUSE_MILLIS));
  }

  /** Whether the document is open as TLSF. */
  public static boolean isFollowed(IDocument document) {
    return FOLLOWED.containsKey(document);
  }

  /** Calls the listener, on any thread, whenever more is known about the document. */
  static void follow(IDocument document, Runnable listener) {
    LiveText live = FOLLOWED.computeIfAbsent(document, LiveText::new);
    live.listeners.add(listener);
    if (live.listeners.size() == 1) {
      // Before the viewers hear of an edit, so that they never paint an old version.
      document.addPrenotifiedDocumentListener(live);
      live.reading.schedule();
    }
  }

  static void unfollow(IDocument document, Runnable listener) {
    LiveText live = FOLLOWED.get(document);
    live.listeners.remove(listener);
    if (live.listeners.isEmpty()) {
      FOLLOWED.remove(document);
      document.removePrenotifiedDocumentListener(live);
      live.stop();
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    stop();
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    version = new Version(document);
    reading.schedule(PAUSE_MILLIS);
  }

  private void stop() {
    version.cancellation().cancel();
    reading.cancel();
    checking.cancel();
    preparing.cancel();
  }

  private void read() {
    Version current = version;
    Snapshot snapshot = current.snapshot();
    snapshot.structure();
    tell();
    Reading result = snapshot.reading(current.cancellation());
    if (result.specification().isPresent()) {
      lastRead = current;
      checking.schedule();
      awaitCheck();
    }
    synchronized (this) {
      if (current.problems().isEmpty()) {
        publish(current, result.problems());
      }
    }
    current.cancellation().check();
    snapshot.names();
    tell();
  }

  private void awaitCheck() {
    try {
      checking.join(GRACE_MILLIS, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void checkModes() {
    Version read = lastRead;
    Cancellation cancellation = read.cancellation();
    Reading checked = read.snapshot().reading(cancellation).withModeCheck(cancellation);
    publish(read, checked.problems());
    if (checked.specification().isPresent()) {
      lastLegal = read;
      preparing.schedule();
    }
  }

  private void prepareSave() {
    Version legal = lastLegal;
    Snapshot snapshot = legal.snapshot();
    Specification specification =
        snapshot.reading(legal.cancellation()).specification().orElseThrow();
    fileOf(document)
        .ifPresent(
            file -> HeadStart.take(file, snapshot.text(), specification, legal.cancellation()));
  }

  private synchronized void publish(Version of, List<Problem> problems) {
    of.setProblems(problems);
    tell();
  }

  private void tell() {
    listeners.forEach(Runnable::run);
  }
}
