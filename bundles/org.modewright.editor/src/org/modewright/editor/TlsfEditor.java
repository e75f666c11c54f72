package org.modewright.editor;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.internal.genericeditor.preferences.GenericEditorPreferenceConstants;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.modewright.editor.assist.ProblemHovers;
import org.modewright.editor.commands.Commands;
import org.modewright.editor.live.LiveText;
import org.modewright.editor.navigation.OutlinePage;
import org.modewright.editor.presentation.LongLines;
import org.modewright.editor.problems.LightBulbs;
import org.modewright.editor.problems.RulerClick;
import org.modewright.editor.project.NatureOffer;

/** The Generic Editor, with what its extension points cannot add. */
@SuppressWarnings("restriction")
public final class TlsfEditor extends ExtensionBasedTextEditor {
  public static final String ID = "org.modewright.editor.tlsf";

  private OutlinePage outline;
  private NatureOffer offer;

  @Override
  public void createPartControl(Composite parent) {
    Composite whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    offer = new NatureOffer(whole, () -> ResourceUtil.getFile(getEditorInput()));
    Composite text = new Composite(whole, SWT.NONE);
    text.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    super.createPartControl(text);
    LongLines.keepPlain(getSourceViewer());
    // The Generic Editor stacks its hovers in boxes that cut long messages off.
    getSourceViewer().setTextHover(new ProblemHovers(), IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    if (offer != null) {
      offer.update();
    }
  }

  /** Eclipse would let up to a second pass before it builds. */
  @Override
  protected void editorSaved() {
    super.editorSaved();
    LiveText.giveWayToBuild(getDocumentProvider().getDocument(getEditorInput()));
    Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
  }

  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    setEditorContextMenuId("#TlsfEditorContext");
    // Proposals that open at any letter or digit would take the Enter that ends a line.
    IPreferenceStore own = new PreferenceStore();
    own.setDefault(
        GenericEditorPreferenceConstants.CONTENT_ASSISTANT_AUTO_ACTIVATION_ON_TYPE, false);
    setPreferenceStore(
        new ChainedPreferenceStore(new IPreferenceStore[] {own, getPreferenceStore()}));
  }

  @Override
  protected IAnnotationAccess createAnnotationAccess() {
    return new LightBulbs();
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {"org.modewright.editor.context"});
  }

  @Override
  protected void createActions() {
    super.createActions();
    Commands.activate(this, getSourceViewer());
    setAction(
        ITextEditorActionConstants.RULER_CLICK,
        new RulerClick(getSourceViewer(), getVerticalRuler()));
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (!type.equals(IContentOutlinePage.class) || getSourceViewer() == null) {
      return super.getAdapter(type);
    }
    if (outline == null || (outline.getControl() != null && outline.getControl().isDisposed())) {
      outline = new OutlinePage(this, getSourceViewer());
    }
    return type.cast(outline);
  }
}
