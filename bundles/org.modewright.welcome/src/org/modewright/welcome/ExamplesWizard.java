package org.modewright.welcome;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.modewright.ui.wizard.ProjectWizard;

/** File > New > Modewright Examples. */
public final class ExamplesWizard extends ProjectWizard {
  static final String ID = "org.modewright.welcome.examples";

  @Override
  protected String initialName() {
    String name = Examples.PROJECT;
    for (int number = 2;
        ResourcesPlugin.getWorkspace().getRoot().getProject(name).exists();
        number++) {
      name = Examples.PROJECT + number;
    }
    return name;
  }

  @Override
  protected void fill(IProject project) throws CoreException {
    Examples.addTo(project);
  }

  @Override
  protected void show(IProject project) {
    selectAndReveal(project.getFile(Examples.FIRST));
  }
}
