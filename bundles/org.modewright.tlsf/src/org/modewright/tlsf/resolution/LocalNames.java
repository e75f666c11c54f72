package org.modewright.tlsf.resolution;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.modewright.tlsf.syntax.Case;
import org.modewright.tlsf.syntax.Definition;
import org.modewright.tlsf.syntax.Fold;
import org.modewright.tlsf.syntax.Match;
import org.modewright.tlsf.syntax.ModeDeclaration;
import org.modewright.tlsf.syntax.Range;
import org.modewright.tlsf.syntax.Variable;

/** How far each variable reaches, for the reader and for Xtext's linker alike. */
public final class LocalNames {
  private LocalNames() {}

  /**
   * The variables that an element sees, innermost first: the first of a name hides the others.
   * Takes any tree, also one that an editor has recovered from errors.
   */
  public static List<Variable> at(EObject element) {
    List<Variable> variables = new ArrayList<>();
    EObject child = null;
    for (EObject node = element; node != null; child = node, node = node.eContainer()) {
      if (node instanceof Fold fold) {
        addRangesBefore(child, fold.getRanges(), variables);
      } else if (node instanceof ModeDeclaration mode) {
        addRangesBefore(child, mode.getRanges(), variables);
      } else if (node instanceof Definition definition) {
        variables.addAll(definition.getArguments());
      } else if (node instanceof Case guarded && (child == null || child != guarded.getHead())) {
        if (Resolver.bare(guarded.getHead()) instanceof Match match) {
          addCaptures(match, variables);
        }
      } else if (node instanceof Match match && child != match.getSubject()) {
        addCaptures(match, variables);
      }
    }
    return variables;
  }

  /** A range sees the variables of the ranges before it, and the body sees them all. */
  private static void addRangesBefore(EObject child, List<Range> ranges, List<Variable> variables) {
    int visible = child instanceof Range range ? ranges.indexOf(range) : ranges.size();
    for (int i = visible - 1; i >= 0; i--) {
      if (ranges.get(i).getVariable() != null) {
        variables.add(ranges.get(i).getVariable());
      }
    }
  }

  private static void addCaptures(Match match, List<Variable> variables) {
    if (match.getPattern() != null) {
      variables.addAll(EcoreUtil2.getAllContentsOfType(match.getPattern(), Variable.class));
    }
  }
}
