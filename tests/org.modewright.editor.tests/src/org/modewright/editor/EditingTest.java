package org.modewright.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.editor.Session.HEATER;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.IVerticalRulerExtension;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.editor.problems.LightBulbs;
import org.modewright.testing.Case;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;

class EditingTest {
  @RegisterExtension final TestProject project = new TestProject();

  private Session open(String text) throws CoreException {
    return Session.open(project.write("a.tlsf", text));
  }

  @Test
  void completesANameAndATemplate() throws Exception {
    Session session = open(HEATER.replace("X heat;", "X h;"));
    session.moveTo("; // the");
    session.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    Popups.choose("heat - output");
    assertEquals(HEATER, session.text());

    session.replace("  ASSERT", "  \n  ASSERT");
    session.moveTo("\n  ASSERT");
    session.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    Popups.choose("GUARANTEE");
    assertTrue(session.text().contains("  GUARANTEE {\n    \n  }\n  ASSERT"), session.text());
    assertEquals(session.offsetOf("\n  }\n  ASSERT"), session.caret());
  }

  @Test
  void fillsInTheBlanksOfATemplateTogether() throws Exception {
    Session session = open(HEATER.replace("X heat;", "X ;"));
    session.moveTo("; // the");
    session.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    Popups.choose("all");
    session.type("k");
    assertTrue(session.text().contains("X &&[0 <= k < SIZEOF bus] bus[k];"), session.text());
  }

  @Test
  void formatsInOneStepThatCanBeUndone() throws Exception {
    String cramped = HEATER.replace("    ", "").replace(" -> ", "->");
    Session session = open(cramped);
    Ui.execute("org.modewright.editor.format");
    assertEquals(HEATER, session.text());
    session.viewer().doOperation(ITextOperationTarget.UNDO);
    assertEquals(cramped, session.text());
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 6000})
  void formatsALongFile(int rules) throws Exception {
    Session session =
        open(
            HEATER.replace(
                "ASSERT {\n",
                "ASSERT {\n"
                    + "cold->X heat;\n".repeat(rules)
                    + "cold->heat;".repeat(rules / 100)));
    Ui.execute("org.modewright.editor.format");
    assertTrue(
        HEATER
            .replace(
                "ASSERT {\n",
                "ASSERT {\n"
                    + "    cold -> X heat;\n".repeat(rules)
                    + "    cold -> heat;\n".repeat(rules / 100))
            .equals(session.text()));
  }

  @Test
  void togglesAComment() throws Exception {
    Session session = open(HEATER);
    session.moveTo("X heat");
    Ui.execute("org.modewright.editor.toggleComment");
    assertEquals(HEATER.replace("cold ->", "// cold ->"), session.text());
    assertEquals(session.offsetOf("X heat"), session.caret());
    Ui.execute("org.modewright.editor.toggleComment");
    assertEquals(HEATER, session.text());

    Ui.execute("org.eclipse.ui.edit.selectAll");
    Ui.execute("org.modewright.editor.toggleComment");
    assertTrue(session.text().endsWith("// }\n"));
    Ui.execute("org.modewright.editor.toggleComment");
    assertEquals(HEATER, session.text());
  }

  @Test
  void indentsAsBracesAreTyped() throws Exception {
    Session session = open("MAIN {\n  ASSERT ");
    session.editor().selectAndReveal(session.text().length(), 0);
    session.type("{", "\n", "a;", "\n", "}", "\n", "}");
    assertEquals("MAIN {\n  ASSERT {\n    a;\n  }\n}", session.text());
  }

  @Test
  void renamesAfterTurningDownATakenName() throws Exception {
    Session session = open(HEATER);
    session.moveTo("heat ->");
    Popups.answer(
        () -> Ui.execute("org.modewright.editor.rename"),
        dialog -> {
          Text name = Ui.find(dialog, Text.class).get(0);
          name.setText("cold");
          assertFalse(Ui.button(dialog, "OK").isEnabled());
          name.setText("burner");
          Popups.press(dialog, "OK");
        });
    assertEquals(HEATER.replace("heat", "burner"), session.text());
  }

  @Test
  void proposesModes() throws Exception {
    Session session =
        open(
            HEATER
                .substring(0, HEATER.indexOf("MODES"))
                .replace("heat; fan", "heat; cool; fan")
                .replace("ASSERT {", "ASSERT { heat <-> !cool;"));
    Ui.execute("org.modewright.editor.proposeModes");
    Popups.choose("A mode for each of heat and cool (2 modes)");
    assertTrue(
        session
            .text()
            .endsWith(
                "}\n\nMODES {\n  MODE in_heat { WHEN heat; }\n  MODE in_cool { WHEN cool; }\n}\n"),
        session.text());
  }

  @Test
  void saysWhyThereAreNoModesToPropose() throws Exception {
    open(HEATER);
    Popups.answer(
        () -> Ui.execute("org.modewright.editor.proposeModes"),
        dialog -> {
          assertTrue(
              Ui.find(dialog, Label.class).stream()
                  .anyMatch(label -> label.getText().startsWith("No signal is an enum")));
          Popups.press(dialog, "OK");
        });
  }

  @Test
  void coversAGapInUnsavedTextWithTheFilesLineEnds() throws Exception {
    Session session = open(HEATER.replace("\n", "\r\n"));
    session.replace("!heat", "!heat && cold");
    session.moveTo("MODE on");
    session.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
    Popups.choose("Add a mode that covers the gap");
    session.settle();
    assertTrue(session.text().contains("}\r\n  MODE other {"), session.text());
    assertEquals(List.of(), session.errors());
  }

  @Test
  void aClickBesideAProblemOffersItsFixes() throws Exception {
    Session session = open(HEATER);
    session.replace("INFO", "info");
    IVerticalRuler ruler = (IVerticalRuler) session.editor().getAdapter(IVerticalRulerInfo.class);
    ((IVerticalRulerExtension) ruler).setLocationOfLastMouseButtonActivity(1, 1);
    session.editor().getAction(ITextEditorActionConstants.RULER_CLICK).run();
    Popups.choose("INFO");
    assertEquals(HEATER, session.text());
  }

  @Test
  void offersTheFixesOfASavedOverlapOnce() throws Exception {
    Session session = open(HEATER.replace("!heat", "true"));
    session.moveTo("off {");
    session.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
    assertEquals(2, Popups.list("Exclude the overlap").getItemCount());
    Popups.choose("Exclude the overlap with on from off");
    session.settle();
    assertEquals(List.of(), session.errors());
  }

  @Test
  void aLightBulbShowsJustWhereQuickFixOffersSomething() throws Exception {
    IFile file = project.add(Case.named("autopilot"));
    Ui.synthesize(file);
    Session session = Session.open(file);
    List<MarkerAnnotation> marked =
        Lists.newArrayList(
            Iterators.filter(
                session.viewer().getAnnotationModel().getAnnotationIterator(),
                MarkerAnnotation.class));
    LightBulbs bulbs =
        assertInstanceOf(LightBulbs.class, session.editor().getAdapter(IAnnotationAccess.class));

    Map<Boolean, List<String>> codes =
        marked.stream()
            .collect(
                Collectors.partitioningBy(
                    bulbs::hasQuickFix,
                    Collectors.mapping(
                        each -> each.getMarker().getAttribute("code", "verdict"),
                        Collectors.toList())));
    assertEquals(8, Collections.frequency(codes.get(true), "conflict"));
    assertEquals(5, Collections.frequency(codes.get(false), "verdict"));
    session.editor().selectAndReveal(session.document().getLineOffset(31), 0);
    session.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
    Popups.choose("Go to the conflicting requirement on line 33");
    assertEquals(32, session.document().getLineOfOffset(session.caret()));
  }
}
