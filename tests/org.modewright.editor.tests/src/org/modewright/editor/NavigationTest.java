package org.modewright.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.editor.Session.HEATER;

import com.google.common.collect.Iterators;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.hyperlink.HyperlinkManager;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.modewright.editor.assist.Hovers;
import org.modewright.editor.assist.ProblemHovers;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;

class NavigationTest {
  @RegisterExtension final TestProject project = new TestProject();
  private IFile file;
  private Session session;

  @BeforeEach
  void open() throws CoreException {
    file = project.write("a.tlsf", HEATER);
    session = Session.open(file);
  }

  private String hover(String text) {
    Hovers hovers = new ProblemHovers();
    return hovers.getHoverInfo(
        session.viewer(), hovers.getHoverRegion(session.viewer(), session.offsetOf(text)));
  }

  @Test
  void goesToADeclarationByKeyAndByLink() {
    session.moveTo("i]);");
    Ui.execute("org.modewright.editor.openDeclaration");
    assertEquals(session.offsetOf("i < N"), session.caret());
    session.moveTo("N] (");
    session.viewer().doOperation(HyperlinkManager.OPEN_HYPERLINK);
    assertEquals(session.offsetOf("N = 1"), session.caret());
  }

  @Test
  void listsReferences() {
    session.moveTo("fan[N]");
    Ui.execute("org.modewright.editor.findReferences");
    assertEquals(
        List.of("14:19  OUTPUTS { heat; fan[N]; }", "17:29  &&[0 <= i < N] (heat -> fan[i]);"),
        Popups.lines(Popups.list("14:")));
    Popups.choose("17:");
    assertEquals(session.offsetOf("fan[i]"), session.caret());
  }

  @Test
  void marksOccurrences() {
    session.moveTo("cold ->");
    Ui.waitUntil(
        "the name is marked",
        () ->
            session.annotated("org.eclipse.ui.genericeditor.text").equals(List.of("cold", "cold")));
    Ui.waitUntil(
        "the mark is painted",
        () ->
            session
                    .viewer()
                    .getTextWidget()
                    .getStyleRangeAtOffset(session.offsetOf("cold; }"))
                    .background
                != null);
    session.editor().selectAndReveal(session.offsetOf("cold ->"), "cold ->".length());
    Ui.waitUntil(
        "a longer selection has no marks",
        () -> session.annotated("org.eclipse.ui.genericeditor.text").isEmpty());
  }

  @Test
  void filtersTheQuickOutline() {
    Ui.execute("org.modewright.editor.quickOutline");
    Table list = Popups.list("MODES");
    Ui.find(list.getShell(), Text.class).get(0).setText("OFF");
    assertEquals(List.of("off"), Popups.lines(list));
    Popups.choose("off");
    assertEquals(session.offsetOf("off {"), session.caret());
  }

  @Test
  void theOutlineFollowsEditsAndLeadsToTheText() throws Exception {
    Ui.page().showView(IPageLayout.ID_OUTLINE);
    Tree tree = (Tree) session.editor().getAdapter(IContentOutlinePage.class).getControl();
    session.replace("MODE off", "MODE resting");
    TreeItem mode = tree.getItem(3).getItem(1);
    assertEquals("resting", mode.getText());
    tree.setSelection(mode);
    Event click = new Event();
    click.item = mode;
    tree.notifyListeners(SWT.Selection, click);
    assertEquals(session.offsetOf("resting"), session.caret());
    session.moveTo("cold; }");
    Ui.waitUntil(
        "the outline follows the caret",
        () -> tree.getSelectionCount() == 1 && tree.getSelection()[0].getText().equals("cold"));
  }

  @Test
  void aFoldStaysCollapsedThroughEditsElsewhere() throws Exception {
    session.moveTo("TITLE");
    session.viewer().doOperation(ProjectionViewer.COLLAPSE);
    session.replace("X heat", "heat");
    String shown = session.viewer().getTextWidget().getText();
    assertTrue(shown.startsWith("INFO {\n\nGLOBAL"), shown);
    assertEquals(
        5, Iterators.size(session.viewer().getProjectionAnnotationModel().getAnnotationIterator()));
  }

  @Test
  void matchesBracketsAcrossAComment() {
    session.moveTo("{\n    cold");
    Ui.execute("org.eclipse.ui.genericeditor.gotoMatchingBracket");
    assertEquals(session.offsetOf("}\n}\n\nMODES"), session.caret());
  }

  @Test
  void hoversShowValuesAndAVerdictWhileItIsTrue() throws Exception {
    assertTrue(hover("N]; }").startsWith("<b>parameter N = 2</b>"));
    assertTrue(
        hover("&&[").endsWith("heat -&gt; fan[0]<br>heat -&gt; fan[1]</code>"), hover("&&["));
    String declaration = "<b>mode on</b><br><code>WHEN heat</code>";
    assertTrue(hover("on {").endsWith(declaration), hover("on {"));
    Ui.synthesize(file);
    assertTrue(hover("on {").contains("Mode on: realizable."), hover("on {"));
    assertTrue(hover("on {").endsWith(declaration + "<br>Verdict: realizable."), hover("on {"));
    session.replace("X heat", "X !heat");
    Ui.waitUntil("the verdict is gone", () -> !hover("on {").contains("realizable"));
  }

  @Test
  void aHoverStartsWithTheProblem() throws Exception {
    session.replace("cold ->", "cold =>");
    assertTrue(
        hover("=>").matches("[^<]*'-&gt;'[^<]*<br>A quick fix is available.<br><br>a -&gt; b: .*"),
        hover("=>"));
  }
}
