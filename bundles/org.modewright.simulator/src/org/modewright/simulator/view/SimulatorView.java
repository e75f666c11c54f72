package org.modewright.simulator.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.part.ViewPart;
import org.modewright.simulator.Synthesis;
import org.modewright.ui.navigation.ActiveSpecification;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Results;
import org.modewright.ui.widgets.Widgets;

/** Runs the controller of the specification in the active editor, or replays its conflicts. */
public final class SimulatorView extends ViewPart {
  /** Also the family of the view's jobs. */
  static final String ID = "org.modewright.simulator.view";

  private final Map<IFile, Session> sessions = new HashMap<>();

  private final Action load = action("Load Trace (CSV)...", "load", TraceFiles::load);
  private final Action save = action("Save Trace (CSV)...", "save", TraceFiles::saveCsv);
  private final Action export = action("Export Trace (VCD)...", "waveform", TraceFiles::exportVcd);
  private Display display;
  private Composite root;
  private Optional<IFile> file = Optional.empty();
  private Optional<Player> player = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    display = parent.getDisplay();
    root = parent;
    root.setLayout(new FillLayout());
    List.of(load, save, export).forEach(getViewSite().getActionBars().getToolBarManager()::add);
    Consumer<IFile> listener = changed -> Widgets.later(display, root, this::refresh);
    Results.addListener(listener);
    root.addDisposeListener(event -> Results.removeListener(listener));
    ActiveSpecification.follow(getSite().getPage(), root, this::show);
  }

  @Override
  public void setFocus() {
    player.ifPresentOrElse(Player::setFocus, root::setFocus);
  }

  @Override
  public void dispose() {
    sessions.values().forEach(Session::close);
    super.dispose();
  }

  /** Turns to a specification. Looking at another kind of file, a trace say, changes nothing. */
  void show(Optional<IFile> specification) {
    file = specification.or(() -> file);
    refresh();
  }

  /** The session of the specification that is shown, once it has started. */
  Optional<Session> session() {
    return player.map(Player::session);
  }

  Control control() {
    return root;
  }

  private void refresh() {
    sessions.keySet().removeIf(each -> !each.exists());
    file = file.filter(IFile::exists);
    setPartName(file.map(shown -> "Simulator: " + shown.getName()).orElse("Simulator"));
    Optional<Session> session =
        file.flatMap(Results::of).filter(SimulatorView::isPlayable).map(this::sessionOf);
    if (session.isEmpty()
        || !session.equals(session())
        || player.filter(Player::isOutdated).isPresent()) {
      for (Control child : root.getChildren()) {
        child.dispose();
      }
      player =
          session
              .filter(started -> started.playback().isPresent())
              .map(started -> new Player(root, getSite().getPage(), started));
      if (session.isEmpty()) {
        advise();
      }
      root.layout(true, true);
    }
    Optional<Playback> playback = session().flatMap(Session::playback);
    load.setEnabled(playback.filter(Playback.Live.class::isInstance).isPresent());
    save.setEnabled(playback.isPresent());
    export.setEnabled(playback.isPresent());
  }

  private static boolean isPlayable(Result result) {
    return result.report().controller().isPresent() || !result.report().conflicts().isEmpty();
  }

  private Session sessionOf(Result result) {
    Optional<Session> known = Optional.ofNullable(sessions.get(result.file()));
    if (known.isEmpty() || !known.get().result().equals(result)) {
      known.ifPresent(Session::close);
      sessions.put(
          result.file(),
          new Session(result, known, () -> Widgets.later(display, root, this::catchUp)));
    }
    return sessions.get(result.file());
  }

  private void catchUp() {
    player.filter(each -> !each.isOutdated()).ifPresentOrElse(Player::update, this::refresh);
  }

  private void advise() {
    Composite page = new Composite(root, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(page);
    Link advice = new Link(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(advice);
    advice.setText(
        file.map(SimulatorView::advice).orElse("Open a .tlsf file to run its controller here."));
    advice.addListener(SWT.Selection, event -> file.ifPresent(Synthesis::ensure));
  }

  private static String advice(IFile specification) {
    String name = Widgets.linkText(specification.getName());
    if (Results.isEdited(specification)) {
      return name + " has been edited. <a>Save and synthesize</a> it to run its controller.";
    }
    if (Synthesis.isRunning(specification)) {
      return "Synthesizing " + name + "...";
    }
    String why = Widgets.linkText(Synthesis.explanation(specification));
    return why.isEmpty()
        ? "<a>Synthesize</a> " + name + " to run its controller, or to replay its conflicts."
        : name + " has no controller. " + why;
  }

  private Action action(String text, String icon, BiConsumer<Shell, Session> work) {
    ImageDescriptor image =
        ResourceLocator.imageDescriptorFromBundle(SimulatorView.class, "icons/" + icon + ".svg")
            .orElseThrow();
    return new Action(text, image) {
      @Override
      public void run() {
        session().ifPresent(session -> work.accept(root.getShell(), session));
      }
    };
  }
}
