package org.modewright.welcome.manual;

import java.net.URI;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual; if asked, at the page about the active view or editor. */
public final class ManualHandler extends AbstractHandler {
  /** The page about a view or an editor, by the start of its id. */
  private static final Map<String, String> TOPICS =
      Map.of(
          "org.modewright.editor", "docs/editor.md",
          "org.modewright.diagram", "docs/diagram.md",
          "org.modewright.simulator", "docs/controllers.md",
          "org.modewright.welcome", "docs/tour.md");

  @Override
  public Object execute(ExecutionEvent event) {
    String part = Objects.requireNonNullElse(HandlerUtil.getActivePartId(event), "");
    ManualWindow manual =
        ManualWindow.raise(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell());
    if ("activePart".equals(event.getParameter("topic"))) {
      manual.follow(
          URI.create(TOPICS.getOrDefault(part.replaceFirst("\\.[^.]*$", ""), "docs/workbench.md")));
    }
    return null;
  }
}
