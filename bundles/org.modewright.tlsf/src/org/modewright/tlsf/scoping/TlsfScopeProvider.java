package org.modewright.tlsf.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.modewright.tlsf.resolution.GlobalNames;
import org.modewright.tlsf.syntax.Case;
import org.modewright.tlsf.syntax.Definition;
import org.modewright.tlsf.syntax.Expression;
import org.modewright.tlsf.syntax.Fold;
import org.modewright.tlsf.syntax.Group;
import org.modewright.tlsf.syntax.Match;
import org.modewright.tlsf.syntax.ModeDeclaration;
import org.modewright.tlsf.syntax.Range;
import org.modewright.tlsf.syntax.SyntaxPackage;
import org.modewright.tlsf.syntax.TlsfFile;
import org.modewright.tlsf.syntax.Variable;

/** Says which declarations a name can refer to. A file sees no other file. */
public class TlsfScopeProvider extends AbstractTlsfScopeProvider {
  private final OnChangeEvictingCache cache = new OnChangeEvictingCache();

  @Override
  public IScope getScope(EObject context, EReference reference) {
    boolean types = reference.equals(SyntaxPackage.Literals.SIGNAL_DECLARATION__TYPE);
    IScope file = cache.get(reference, context.eResource(), () -> fileScope(context, types));
    return types ? file : withVariables(context, file);
  }

  private static IScope fileScope(EObject context, boolean types) {
    GlobalNames names = GlobalNames.of((TlsfFile) EcoreUtil.getRootContainer(context));
    List<? extends EObject> declared =
        types
            ? names.enumerations()
            : names.entries().stream().map(GlobalNames.Entry::declaration).toList();
    return MapBasedScope.createScope(IScope.NULLSCOPE, Scopes.scopedElementsFor(declared));
  }

  private static IScope withVariables(EObject context, IScope file) {
    // Innermost first, since the first of a name hides the others.
    List<Variable> variables = new ArrayList<>();
    EObject child = null;
    for (EObject node = context; node != null; child = node, node = node.eContainer()) {
      if (node instanceof Fold fold) {
        addRangesBefore(child, fold.getRanges(), variables);
      } else if (node instanceof ModeDeclaration mode) {
        addRangesBefore(child, mode.getRanges(), variables);
      } else if (node instanceof Definition definition) {
        variables.addAll(definition.getArguments());
      } else if (node instanceof Case guarded && (child == null || child != guarded.getHead())) {
        addCaptures(guarded.getHead(), variables);
      }
    }
    return variables.isEmpty() ? file : Scopes.scopeFor(variables, file);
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

  private static void addCaptures(Expression guard, List<Variable> variables) {
    if (guard instanceof Group group) {
      addCaptures(group.getInner(), variables);
    } else if (guard instanceof Match match && match.getPattern() != null) {
      variables.addAll(EcoreUtil2.getAllContentsOfType(match.getPattern(), Variable.class));
    }
  }
}
