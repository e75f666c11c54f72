package org.modewright.help;

import java.util.Map;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.help.IContext;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.help.AbstractHelpUI;

/**
 * The help system of the ready-to-run workbench, which lacks Eclipse's own: whatever asks for help
 * opens the manual. It names the manual by its command alone, so Modewright can still be updated or
 * removed by itself.
 */
public final class ManualHelp extends AbstractHelpUI {
  private static final String MANUAL = "org.modewright.welcome.manual";

  @Override
  public void displayHelp() {
    open(Map.of());
  }

  @Override
  public void displaySearch() {
    displayHelp();
  }

  @Override
  public void displayHelpResource(String href) {
    displayHelp();
  }

  @Override
  public void displayDynamicHelp() {
    open(Map.of("topic", "activePart"));
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayDynamicHelp();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }

  private static void open(Map<String, String> parameters) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Command manual = workbench.getService(ICommandService.class).getCommand(MANUAL);
    if (manual.isDefined()) {
      try {
        workbench
            .getService(IHandlerService.class)
            .executeCommand(ParameterizedCommand.generateCommand(manual, parameters), null);
      } catch (CommandException e) {
        ILog.of(ManualHelp.class).error("Could not open the manual.", e);
      }
    }
  }
}
