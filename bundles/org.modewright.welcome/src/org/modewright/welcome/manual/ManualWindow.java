package org.modewright.welcome.manual;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The manual in a window of its own: a search field and the pages, beside the chosen page. */
final class ManualWindow extends Window {
  private final List<Page> pages = Page.all();
  private Text search;
  private ListViewer contents;
  private Composite frame;
  private PagePane pane;
  private Page shown;

  private ManualWindow(Shell parent) {
    super(parent);
    setShellStyle(SWT.SHELL_TRIM);
  }

  /**
   * The parent's manual, brought to the front; else a new one. A modal dialog would block any
   * other.
   */
  static ManualWindow raise(Shell parent) {
    ManualWindow window =
        Arrays.stream(Display.getCurrent().getShells())
            .map(Shell::getData)
            .filter(ManualWindow.class::isInstance)
            .map(ManualWindow.class::cast)
            .filter(
                open ->
                    parent == null
                        || parent.equals(open.getShell())
                        || parent.equals(open.getParentShell()))
            .findFirst()
            .orElseGet(() -> new ManualWindow(parent));
    window.open();
    if (window.shown == null) {
      window.follow(URI.create(Page.FRONT));
    }
    window.search.setFocus();
    return window;
  }

  /** Shows a page, or hands a web address to the system's browser. */
  void follow(URI link) {
    if (isWeb(link)) {
      Program.launch(link.toString());
    }
    pageAt(link)
        .ifPresent(
            page -> {
              search.setText("");
              contents.setSelection(new StructuredSelection(page), true);
              Optional.ofNullable(link.getFragment()).ifPresent(pane::reveal);
            });
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Modewright Manual");
  }

  @Override
  protected Point getInitialSize() {
    return new Point(1100, 800);
  }

  @Override
  protected Control createContents(Composite parent) {
    SashForm both = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
    Composite side = new Composite(both, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(side);
    search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    contents = new ListViewer(side, SWT.SINGLE | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(contents.getControl());
    contents.setContentProvider(ArrayContentProvider.getInstance());
    contents.setLabelProvider(LabelProvider.createTextProvider(page -> ((Page) page).title()));
    contents.setInput(pages);
    frame = new Composite(both, SWT.NONE);
    frame.setLayout(new FillLayout());
    both.setWeights(22, 78);
    contents.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Page page) {
            show(page);
          }
        });
    search.addModifyListener(event -> filter());
    return both;
  }

  private void filter() {
    String words = search.getText().toLowerCase(Locale.ROOT);
    List<Page> found =
        pages.stream()
            .filter(
                page -> page.markdown().replace('\n', ' ').toLowerCase(Locale.ROOT).contains(words))
            .toList();
    contents.setInput(found);
    if (shown != null && !found.isEmpty()) {
      contents.setSelection(new StructuredSelection(found.contains(shown) ? shown : found.get(0)));
    }
  }

  private void show(Page page) {
    if (!page.equals(shown)) {
      shown = page;
      Arrays.stream(frame.getChildren()).forEach(Control::dispose);
      pane =
          new PagePane(frame, page, link -> isWeb(link) || pageAt(link).isPresent(), this::follow);
      frame.layout();
    }
    pane.mark(search.getText());
  }

  private Optional<Page> pageAt(URI link) {
    return pages.stream()
        .filter(page -> !link.isAbsolute() && page.path().equals(link.getPath()))
        .findFirst();
  }

  private static boolean isWeb(URI link) {
    return "https".equals(link.getScheme());
  }
}
