package org.modewright.tlsf.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.FilteringScope;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.modewright.tlsf.resolution.GlobalNames;
import org.modewright.tlsf.resolution.LocalNames;
import org.modewright.tlsf.syntax.Definition;
import org.modewright.tlsf.syntax.Reference;
import org.modewright.tlsf.syntax.SyntaxPackage;
import org.modewright.tlsf.syntax.TlsfFile;
import org.modewright.tlsf.syntax.Variable;

/**
 * Gives Xtext the reader's {@link GlobalNames} and {@link LocalNames}. A file sees no other file.
 */
public class TlsfScopeProvider extends AbstractTlsfScopeProvider {
  private final OnChangeEvictingCache cache = new OnChangeEvictingCache();

  @Override
  public IScope getScope(EObject context, EReference reference) {
    boolean types = reference.equals(SyntaxPackage.Literals.SIGNAL_DECLARATION__TYPE);
    IScope file = cache.get(reference, context.eResource(), () -> fileScope(context, types));
    if (types) {
      return file;
    }
    if (context instanceof Reference use && use.isCall()) {
      return new FilteringScope(file, each -> each.getEObjectOrProxy() instanceof Definition);
    }
    List<Variable> variables = LocalNames.at(context);
    return variables.isEmpty() ? file : Scopes.scopeFor(variables, file);
  }

  private static IScope fileScope(EObject context, boolean types) {
    GlobalNames names = GlobalNames.of((TlsfFile) EcoreUtil.getRootContainer(context));
    List<? extends EObject> declared =
        types
            ? names.enumerations()
            : names.entries().stream().map(GlobalNames.Entry::declaration).toList();
    return MapBasedScope.createScope(IScope.NULLSCOPE, Scopes.scopedElementsFor(declared));
  }
}
