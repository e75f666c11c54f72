package org.modewright.ui.view;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.modewright.ui.Failures;
import org.modewright.ui.Perspective;
import org.modewright.ui.navigation.ActiveSpecification;
import org.modewright.ui.preferences.Settings;
import org.modewright.ui.run.SynthesisJob;

/** The two Synthesize commands: saves the chosen specifications and starts on each. */
public final class SynthesizeHandler extends AbstractHandler {
  private static final String AS_A_WHOLE = "org.modewright.ui.synthesizeWhole";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    List<IFile> files = ActiveSpecification.of(event);
    if (files.isEmpty() || !IDE.saveAllEditors(files.toArray(IResource[]::new), false)) {
      return null;
    }
    boolean whole = event.getCommand().getId().equals(AS_A_WHOLE) || Settings.solvesWhole();
    files.forEach(file -> SynthesisJob.start(file, whole));
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    try {
      IViewPart view = page.showView(Perspective.SYNTHESIS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
      if (view instanceof SynthesisView synthesis) {
        synthesis.select(files.get(0));
      }
    } catch (PartInitException e) {
      Failures.show(e);
    }
    return null;
  }
}
