package org.modewright.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;

/** Makes GMF's layout provider, by which Layout All on a mode diagram gives our layout. */
public final class LayoutAll implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    return Sirius.layoutProvider(LayoutAll::layout);
  }

  /** Declines some of the nodes, and those of other diagrams: Sirius lays them out. */
  private static Optional<Runnable> layout(List<EObject> nodes) {
    return nodes.stream()
        .findFirst()
        .map(node -> new Notation(node.eContainer()))
        .filter(Notation::drawsModeDiagram)
        .filter(diagram -> diagram.nodes().stream().map(Notation::view).allMatch(nodes::contains))
        .map(diagram -> () -> Upkeep.arrangeAfresh(diagram));
  }
}
