package org.modewright.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.modewright.machine.Descriptions;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Place;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.TransitionKind;
import org.modewright.machine.model.Verdict;
import org.modewright.ui.navigation.Editors;

/** What the viewpoint's {@code service:} expressions call. */
public final class Services {

  public EObject itself(EObject object) {
    return object;
  }

  public String caption(ModeMachine machine) {
    List<String> lines = new ArrayList<>();
    lines.add(machine.getTitle() + ": " + Descriptions.of(machine.getVerdict()));
    if (machine.isOutdated()) {
      lines.add(Descriptions.OUTDATED);
    }
    for (TransitionKind kind : TransitionKind.VALUES) {
      int count = ModeMachines.transitions(machine, kind).size();
      if (count > Labels.MOST_TRANSITIONS) {
        lines.add(Descriptions.tooMany(count, kind));
      }
    }
    return String.join("\n", lines);
  }

  public List<Mode> initialModes(ModeMachine machine) {
    return machine.getModes().stream().filter(Mode::isInitial).toList();
  }

  public List<Transition> requiredTransitions(ModeMachine machine) {
    return Labels.drawn(machine, TransitionKind.REQUIRED);
  }

  public List<Transition> allowedTransitions(ModeMachine machine) {
    return Labels.drawn(machine, TransitionKind.ALLOWED);
  }

  public List<Transition> requiredFootnotes(ModeMachine machine) {
    return Labels.footnoted(machine, TransitionKind.REQUIRED);
  }

  public List<Transition> allowedFootnotes(ModeMachine machine) {
    return Labels.footnoted(machine, TransitionKind.ALLOWED);
  }

  public String footnote(Transition transition) {
    return String.join("\n", Labels.footnote(transition));
  }

  public String body(Mode mode) {
    return String.join("\n", Descriptions.body(mode));
  }

  public String guard(Transition transition) {
    return String.join("\n", Descriptions.label(transition, Labels.guard(transition)));
  }

  public String tooltip(Mode mode) {
    return Descriptions.tooltip(mode);
  }

  public boolean isRealizable(Mode mode) {
    return mode.getVerdict() == Verdict.REALIZABLE;
  }

  public boolean isUnrealizable(Mode mode) {
    return mode.getVerdict() == Verdict.UNREALIZABLE;
  }

  public boolean isUnknown(Mode mode) {
    return mode.getVerdict() == Verdict.UNKNOWN;
  }

  public boolean isConflict(Transition transition) {
    return ModeMachines.isConflict(transition);
  }

  public boolean isUnreachable(EObject object) {
    return object instanceof Mode mode && !mode.isReachable();
  }

  /** Never: the model is made from the specification. Without this tool Sirius would delete. */
  public boolean isDeletable(EObject object) {
    return false;
  }

  /** Shows a mode's declaration, or the first requirement behind a transition. */
  public EObject reveal(EObject element) {
    Optional<? extends Place> place =
        element instanceof Transition transition
            ? transition.getCauses().stream().findFirst()
            : Optional.of(((Mode) element).getPlace());
    IFile source = source((ModeMachine) element.eContainer());
    IWorkbench workbench = PlatformUI.getWorkbench();
    // Later, because Sirius is in the middle of a transaction.
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
              if (window != null && place.isPresent()) {
                Place at = place.get();
                Editors.open(window.getActivePage(), source)
                    .ifPresent(editor -> editor.selectAndReveal(at.getOffset(), at.getLength()));
              }
            });
    return element;
  }

  private static IFile source(ModeMachine machine) {
    URI model = machine.eResource().getURI();
    IPath folder = IPath.forPosix(model.toPlatformString(true)).removeLastSegments(1);
    return ResourcesPlugin.getWorkspace().getRoot().getFile(folder.append(machine.getSource()));
  }
}
