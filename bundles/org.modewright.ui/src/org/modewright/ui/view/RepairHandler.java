package org.modewright.ui.view;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.modewright.ui.navigation.ActiveSpecification;
import org.modewright.ui.repair.Offer;
import org.modewright.ui.results.Results;
import org.modewright.ui.run.SynthesisJob;

/** The Repair command: offers fixes for the whole file, which it synthesizes first if need be. */
public final class RepairHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Optional<IFile> chosen = ActiveSpecification.of(event).stream().findFirst();
    if (chosen.isEmpty() || !IDE.saveAllEditors(new IResource[] {chosen.get()}, false)) {
      return null;
    }
    IFile file = chosen.get();
    if (Results.attempt(file)
        .filter(attempt -> attempt.isRunning() || attempt.hasVerdict())
        .isEmpty()) {
      SynthesisJob.start(file);
    }
    new FixDialog(HandlerUtil.getActiveShellChecked(event), file, () -> Offer.ofFile(file), 0)
        .open();
    return null;
  }
}
