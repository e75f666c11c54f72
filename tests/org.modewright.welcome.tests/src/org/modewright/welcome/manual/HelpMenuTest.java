package org.modewright.welcome.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.testing.Repository;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;

class HelpMenuTest {
  @RegisterExtension final TestProject project = new TestProject();

  @AfterEach
  void closeManual() {
    manual().ifPresent(Shell::close);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.modewright.welcome.manual",
        IWorkbenchCommandConstants.HELP_HELP_CONTENTS,
        IWorkbenchCommandConstants.HELP_HELP_SEARCH,
        IWorkbenchCommandConstants.HELP_DYNAMIC_HELP
      })
  void eachHelpCommandOpensTheManual(String command) {
    Ui.execute(command);

    assertTrue(Ui.find(manual().orElseThrow(), StyledText.class).size() > 5);
  }

  @Test
  void f1AsksForHelpOnTheActivePart() {
    Binding binding =
        PlatformUI.getWorkbench()
            .getService(IBindingService.class)
            .getPerfectMatch(KeySequence.getInstance(KeyStroke.getInstance(SWT.F1)));
    assertEquals(
        IWorkbenchCommandConstants.HELP_DYNAMIC_HELP, binding.getParameterizedCommand().getId());
  }

  @Test
  void theHelpMenuOffersTheManualAndNoCheatSheets() {
    Menu help =
        Arrays.stream(Ui.page().getWorkbenchWindow().getShell().getMenuBar().getItems())
            .filter(item -> item.getText().equals("&Help"))
            .findFirst()
            .orElseThrow()
            .getMenu();
    help.notifyListeners(SWT.Show, new Event());
    List<String> entries =
        Arrays.stream(help.getItems()).map(item -> item.getText().replace("&", "")).toList();
    help.notifyListeners(SWT.Hide, new Event());

    assertTrue(entries.contains("Modewright Manual"), entries::toString);
    assertFalse(entries.toString().contains("Cheat"), entries::toString);
  }

  /** The workbench has only parts of Eclipse, and one part may offer what needs another. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "actionSets",
        "editorActions",
        "viewActions",
        "popupMenus",
        "menus",
        "commands",
        "handlers",
        "views",
        "editors",
        "newWizards",
        "importWizards",
        "exportWizards",
        "preferencePages",
        "propertyPages"
      })
  void whateverAMenuOffersIsInstalled(String point) {
    assertEquals(
        List.of(),
        missing(
            Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui", point)));
  }

  @Test
  void everyPageOfTheDocsShows() throws IOException {
    ManualWindow window = ManualWindow.raise(Ui.page().getWorkbenchWindow().getShell());
    try (Stream<Path> docs = Files.list(Repository.examples().resolveSibling("docs"))) {
      for (Path file : docs.filter(each -> each.toString().endsWith(".md")).toList()) {
        window.follow(URI.create("docs/" + file.getFileName()));

        assertEquals(
            Files.readAllLines(file).get(0).replace("`", ""),
            "# " + Ui.find(window.getShell(), StyledText.class).get(0).getText());
      }
    }
  }

  @Test
  void searchGoesToAPageWithTheWords() {
    Shell shell = ManualWindow.raise(Ui.page().getWorkbenchWindow().getShell()).getShell();

    Ui.find(shell, Text.class).get(0).setText("remove result");

    assertTrue(
        Ui.find(shell, StyledText.class).stream()
            .anyMatch(text -> text.getSelectionText().equals("Remove Result")));
  }

  private static List<String> missing(IConfigurationElement[] elements) {
    List<String> missing = new ArrayList<>();
    for (IConfigurationElement element : elements) {
      String bundle = element.getContributor().getName();
      boolean offered =
          PlatformUI.getWorkbench()
              .getActivitySupport()
              .getActivityManager()
              .getIdentifier(bundle + "/" + element.getAttribute("id"))
              .isEnabled();
      for (String attribute : offered ? List.of("class", "defaultHandler") : List.<String>of()) {
        String name = element.getAttribute(attribute);
        try {
          if (name != null) {
            Platform.getBundle(bundle).loadClass(name.split(":")[0]);
          }
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
          missing.add(bundle + ": " + name);
        }
      }
      missing.addAll(missing(element.getChildren()));
    }
    return missing;
  }

  private static Optional<Shell> manual() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.getData() instanceof ManualWindow)
        .findFirst();
  }
}
