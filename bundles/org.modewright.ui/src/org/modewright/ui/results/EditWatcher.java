package org.modewright.ui.results;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.modewright.ui.files.Layout;

/** Withdraws a result when its file is edited, saved, moved, deleted or closed with its project. */
public final class EditWatcher implements IResourceChangeListener, IFileBufferListener {

  /** The links of an out-of-date result follow each keystroke. */
  private final IDocumentListener typing =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
          Optional.ofNullable(
                  FileBuffers.getTextFileBufferManager().getTextFileBuffer(event.getDocument()))
              .flatMap(EditWatcher::specificationIn)
              .ifPresent(Results::progressed);
        }
      };

  public void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
    Arrays.stream(FileBuffers.getTextFileBufferManager().getFileBuffers())
        .forEach(this::bufferCreated);
  }

  public void stop() {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
    for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
      if (buffer instanceof ITextFileBuffer text) {
        text.getDocument().removeDocumentListener(typing);
      }
    }
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    followMoves(event.getDelta());
    Results.dropUnless(
        attempt ->
            attempt.file().getModificationStamp() == attempt.stamp()
                && !isReplaced(attempt.file(), event.getDelta()));
    LastVerdicts.dropMissing();
  }

  private static void followMoves(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile file && delta.getMovedFromPath() != null) {
      LastVerdicts.move(file.getWorkspace().getRoot().getFile(delta.getMovedFromPath()), file);
    }
    Arrays.stream(delta.getAffectedChildren()).forEach(EditWatcher::followMoves);
  }

  /** A file that takes the place of another may happen to have the same modification stamp. */
  private static boolean isReplaced(IFile file, IResourceDelta changes) {
    IResourceDelta delta = changes.findMember(file.getFullPath());
    return delta != null && (delta.getFlags() & IResourceDelta.REPLACED) != 0;
  }

  private static Optional<IFile> specificationIn(IFileBuffer buffer) {
    return Optional.ofNullable(buffer.getLocation())
        .map(ResourcesPlugin.getWorkspace().getRoot()::findMember)
        .filter(Layout::isSource)
        .map(IFile.class::cast);
  }

  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
    specificationIn(buffer)
        .ifPresent(
            file -> {
              if (Results.attempt(file).isPresent()) {
                Results.changed(file);
              } else {
                Results.progressed(file);
              }
            });
  }

  /** Closing an editor without saving makes the saved file's result true again. */
  @Override
  public void bufferDisposed(IFileBuffer buffer) {
    dirtyStateChanged(buffer, false);
  }

  @Override
  public void bufferCreated(IFileBuffer buffer) {
    if (buffer instanceof ITextFileBuffer text && specificationIn(buffer).isPresent()) {
      text.getDocument().addDocumentListener(typing);
    }
  }

  @Override
  public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

  @Override
  public void bufferContentReplaced(IFileBuffer buffer) {}

  @Override
  public void stateChanging(IFileBuffer buffer) {}

  @Override
  public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

  @Override
  public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

  @Override
  public void underlyingFileDeleted(IFileBuffer buffer) {}

  @Override
  public void stateChangeFailed(IFileBuffer buffer) {}
}
