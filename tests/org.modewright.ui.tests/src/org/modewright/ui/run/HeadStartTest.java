package org.modewright.ui.run;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.ui.Fixtures.generated;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.testing.Case;
import org.modewright.testing.workbench.TestProject;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.ui.build.Analysis;

class HeadStartTest {
  private static final String SAVED = Case.named("autopilot-repaired").text();
  private static final String EDITED = SAVED.replace("MODE waiting", "MODE parked");

  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void aSaveFindsItsAnalysisDoneAndNothingIsWrittenBefore() throws CoreException {
    IFile file = project.write("a.tlsf", SAVED);
    take(file, Cancellation.create());
    assertFalse(generated(file).contains("parked.tlsf"));
    // Told to stop, it could only answer with what it has already.
    Analysis prepared = Analysis.of(file, EDITED.getBytes(StandardCharsets.UTF_8), cancelled());
    project.write("a.tlsf", EDITED);
    assertSame(prepared, Analysis.of(file, Cancellation.create()));
    assertTrue(generated(file).contains("parked.tlsf"));
  }

  @Test
  void oneThatIsCancelledLeavesTheSaveToDoItAll() throws CoreException {
    IFile file = project.write("b.tlsf", SAVED);
    assertThrows(StoppedException.class, () -> take(file, cancelled()));
    project.write("b.tlsf", EDITED);
    assertTrue(generated(file).contains("parked.tlsf"));
  }

  private static void take(IFile file, Cancellation cancellation) {
    HeadStart.take(
        file, EDITED, TlsfReader.read(EDITED).specification().orElseThrow(), cancellation);
  }

  private static Cancellation cancelled() {
    return Cancellation.when(() -> true);
  }
}
