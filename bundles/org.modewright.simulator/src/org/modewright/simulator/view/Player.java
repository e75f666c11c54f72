package org.modewright.simulator.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.simulation.Valuation;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.ui.navigation.ActiveMode;
import org.modewright.ui.navigation.Editors;
import org.modewright.ui.widgets.Widgets;

/** The controls of one session: buttons and a caption, the inputs or conflicts, and the diagram. */
final class Player {
  private static final int RANDOM_RUN = 20;

  private final Session session;
  private final Composite root;
  private final Button step;
  private final Button back;
  private final Button reset;
  private final Label icon;
  private final Link caption;
  private final Optional<InputForm> inputs;
  private final TimingDiagram diagram;
  private Playback shown;

  /** Builds the controls for a session that has started. */
  Player(Composite parent, IWorkbenchPage page, Session session) {
    this.session = session;
    shown = session.playback().orElseThrow();
    boolean live = shown instanceof Playback.Live;
    IFile file = session.result().file();
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);

    Composite bar = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    step = button(bar, "Step", "Take the next step", this::step);
    back = button(bar, "Back", "Take back the last step", session::back);
    reset = button(bar, "Reset", "Return to before the first step", session::reset);
    if (live) {
      String how = " with random inputs that keep the assumptions";
      button(bar, "Random Step", "Take a step" + how, () -> session.runRandomly(1));
      button(
          bar,
          "Random Run",
          "Take " + RANDOM_RUN + " steps" + how,
          () -> session.runRandomly(RANDOM_RUN));
    } else if (shown instanceof Playback.Contest) {
      button(
          bar,
          "Show Conflicts",
          "Return to the runs that force the conflicts",
          () -> session.replay(session.result().report().conflicts().get(0)));
    } else {
      button(
          bar,
          "Play",
          "Choose the outputs yourself, while the environment chooses the inputs",
          session::play);
    }
    icon = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().indent(8, 0).applyTo(icon);
    caption = new Link(bar, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(caption);
    caption.addListener(
        SWT.Selection,
        event ->
            session.result().specification().requirements().stream()
                .filter(requirement -> Integer.toString(requirement.line()).equals(event.text))
                .findFirst()
                .ifPresent(requirement -> Editors.reveal(page, file, requirement.span())));
    GridLayoutFactory.swtDefaults().numColumns(bar.getChildren().length).margins(5, 3).applyTo(bar);

    SashForm sash = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    Specification specification = shown.trace().specification();
    if (shown instanceof Playback.Replay replay) {
      inputs = Optional.empty();
      listConflicts(sash, replay.conflict());
    } else {
      inputs =
          Optional.of(
              live
                  ? new InputForm(sash, "Input", specification.inputs(), this::describe)
                  : new InputForm(sash, "Output", specification.outputs(), this::describe));
    }
    diagram = new TimingDiagram(sash, shown.trace(), this::describe);
    sash.setWeights(22, 78);
    root.addDisposeListener(event -> ActiveMode.set(file, Optional.empty()));
    update();
  }

  Session session() {
    return session;
  }

  void setFocus() {
    root.setFocus();
  }

  /** Whether the session has turned to another kind of playback, which needs other controls. */
  boolean isOutdated() {
    return !shown.getClass().isInstance(session.playback().orElseThrow());
  }

  /** Catches up with the session. */
  void update() {
    shown = session.playback().filter(shown.getClass()::isInstance).orElse(shown);
    if (shown instanceof Playback.Contest contest) {
      inputs.orElseThrow().announce(Caption.ofNextStep(contest));
      step.setText(contest.play().isLost() ? "Retry" : "Step");
    }
    List<Step> steps = shown.trace().steps();
    diagram.show(
        shown.trace(), index -> !steps.get(index).broken().isEmpty() || shown.isConflict(index));
    back.setEnabled(!steps.isEmpty());
    reset.setEnabled(!steps.isEmpty());
    describe();
  }

  private boolean isOver() {
    return shown instanceof Playback.Replay replay && replay.isOver();
  }

  private void describe() {
    int selected = diagram.selected();
    Optional<String> mistake = inputs.flatMap(InputForm::mistake);
    step.setEnabled(mistake.isEmpty() && !isOver());
    Caption text =
        mistake
            .map(why -> new Caption(ISharedImages.IMG_OBJS_ERROR_TSK, Widgets.linkText(why)))
            .orElseGet(() -> Caption.of(shown, selected));
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(text.image()));
    caption.setText(text.markup());
    root.layout(true, true);
    ActiveMode.set(
        session.result().file(), selected < 0 ? Optional.empty() : shown.modeAt(selected));
  }

  private void step() {
    session.step(inputs.map(InputForm::values).orElse(Valuation.of(Set.of())));
  }

  private void listConflicts(Composite parent, Conflict current) {
    List<Conflict> conflicts = session.result().report().conflicts();
    Table list = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    for (Conflict conflict : conflicts) {

      TableItem item = new TableItem(list, SWT.NONE);
      item.setImage(
          PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
      item.setText(
          conflict.mode().map(Mode::name).orElse("from the start")
              + ": "
              + English.lines(conflict.requirements()));
    }
    list.select(conflicts.indexOf(current));
    list.addListener(
        SWT.Selection,
        event -> session.replay(conflicts.get(list.indexOf((TableItem) event.item))));
  }

  private static Button button(Composite parent, String text, String tip, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }
}
