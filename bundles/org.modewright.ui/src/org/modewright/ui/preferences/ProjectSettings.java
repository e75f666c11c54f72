package org.modewright.ui.preferences;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;

/** What a project chooses for itself, in {@code .settings/org.modewright.ui.prefs}. */
public final class ProjectSettings {
  private static final String ON_SAVE = "synthesizeOnSave";

  private ProjectSettings() {}

  public static boolean synthesizesOnSave(IProject project) {
    return project.isOpen() && node(project).getBoolean(ON_SAVE, false);
  }

  /** Writes the choice in the background, since a build may hold the project. */
  public static void setSynthesizesOnSave(IProject project, boolean on) {
    if (on == synthesizesOnSave(project)) {
      return;
    }
    IEclipsePreferences node = node(project);
    node.putBoolean(ON_SAVE, on);
    Job.create(
            "Saving the settings of " + project.getName(),
            (IJobFunction)
                monitor -> {
                  try {
                    node.flush();
                    return Status.OK_STATUS;
                  } catch (BackingStoreException e) {
                    return Status.error("Could not save the settings of " + project.getName(), e);
                  } catch (IllegalStateException projectIsGone) {
                    return Status.CANCEL_STATUS;
                  }
                })
        .schedule();
  }

  private static IEclipsePreferences node(IProject project) {
    return new ProjectScope(project).getNode("org.modewright.ui");
  }
}
