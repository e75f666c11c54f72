package org.modewright.ui.markers;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution2;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.tlsf.rewrite.Preview;
import org.modewright.tlsf.text.SourceText;
import org.modewright.ui.repair.AdviceJob;
import org.modewright.ui.repair.Fixes;
import org.modewright.ui.results.Attempt;

/**
 * A marker's fix, with a preview.
 *
 * @param digest that of the text which it applies to
 */
record QuickFix(IFile file, Fix fix, String digest) implements IMarkerResolution2 {
  private static final String FIXES = "fixes";
  private static final String TEXT_DIGEST = "textDigest";

  /** In characters of up to three bytes each; a marker refuses an attribute of more than 64 kB. */
  private static final int MAX_ATTRIBUTE = 20_000;

  private static final Gson GSON = new Gson();

  /** Texts can be megabytes long and have many problems. Weak keys are compared by identity. */
  private static final LoadingCache<String, String> DIGESTS =
      CacheBuilder.newBuilder()
          .weakKeys()
          .build(CacheLoader.from(text -> Hashing.sha256().hashUnencodedChars(text).toString()));

  /** Stores the fixes in the marker, so that they outlive the session as it does. */
  static Mark attach(Mark mark, List<Fix> fixes, String text) {
    String stored = GSON.toJson(fixes);
    return fixes.isEmpty() || stored.length() > MAX_ATTRIBUTE
        ? mark
        : mark.with(FIXES, stored).with(TEXT_DIGEST, DIGESTS.getUnchecked(text));
  }

  static Stream<QuickFix> on(IFile file, IMarker marker) {
    String digest = marker.getAttribute(TEXT_DIGEST, "");
    return Arrays.stream(GSON.fromJson(marker.getAttribute(FIXES, "[]"), Fix[].class))
        .map(fix -> new QuickFix(file, fix, digest));
  }

  /** The repairs found so far for the conflicts that the marker's requirement is in. */
  static Stream<QuickFix> repairs(Attempt attempt, IMarker marker) {
    int offset = marker.getAttribute(IMarker.CHAR_START, -1);
    List<Conflict> conflicts =
        attempt.result().map(result -> result.report().conflicts()).orElse(List.of());
    return IntStream.range(0, conflicts.size())
        .filter(
            index ->
                conflicts.get(index).spans().stream().anyMatch(span -> span.offset() == offset))
        .boxed()
        .flatMap(index -> AdviceJob.of(attempt).ofConflict(index).stream())
        .distinct()
        .map(
            fix ->
                new QuickFix(
                    attempt.file(),
                    fix,
                    DIGESTS.getUnchecked(attempt.source().orElseThrow().text())));
  }

  @Override
  public String getLabel() {
    return fix.label();
  }

  @Override
  public String getDescription() {
    return Optional.ofNullable(
            FileBuffers.getTextFileBufferManager()
                .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .map(buffer -> buffer.getDocument().get())
        .filter(this::fits)
        .map(text -> Preview.html(SourceText.of(text), fix.edits()))
        .orElse(fix.label());
  }

  @Override
  public Image getImage() {
    return null;
  }

  @Override
  public void run(IMarker marker) {
    Fixes.apply(file, fix, this::fits);
  }

  private boolean fits(String text) {
    return DIGESTS.getUnchecked(text).equals(digest);
  }
}
