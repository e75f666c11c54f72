package org.modewright.tlsf.ide.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.EObjectAtOffsetHelper;
import org.eclipse.xtext.resource.XtextResource;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.syntax.Variable;

/**
 * Ties each name to its declaration. Xtext's linker does that where the text has a correct syntax
 * tree. Elsewhere names are looked up by their spelling, which misses only the variables of ranges
 * and patterns.
 */
public final class Names {
  private final Structure structure;
  private final Map<Integer, Declaration> links = new HashMap<>();
  private final boolean linked;

  Names(Structure structure, Optional<XtextResource> resource) {
    this.structure = structure;
    Optional<XtextResource> correct = resource.filter(Names::hasCorrectTree);
    linked = correct.isPresent();
    correct.ifPresent(this::link);
  }

  /** Whether the variables of ranges and patterns are known too. */
  public boolean isLinked() {
    return linked;
  }

  public Optional<Declaration> declarationOf(Token token) {
    if (structure.tokenAt(token.offset()).filter(Sentences::isSentence).isPresent()) {
      return structure.sentences().declarationOf(token);
    }
    return Optional.ofNullable(links.get(token.offset()))
        .or(() -> structure.declarations().lookUp(token));
  }

  /** The declaration of the name at a caret. */
  public Optional<Declaration> declarationAt(int offset) {
    return structure.nameAt(offset).flatMap(this::declarationOf);
  }

  /** The declared name and all its uses, in order. */
  public List<Token> occurrences(Declaration declaration) {
    return structure
        .words()
        .filter(token -> token.symbol().equals(declaration.name()))
        .filter(token -> declarationOf(token).filter(declaration::equals).isPresent())
        .toList();
  }

  /** A text that is too deep for Xtext gets an empty tree and no error. */
  private static boolean hasCorrectTree(XtextResource resource) {
    return !resource.getParseResult().hasSyntaxErrors()
        && resource.getContents().stream().anyMatch(root -> !root.eContents().isEmpty());
  }

  private void link(XtextResource resource) {
    EObjectAtOffsetHelper helper =
        resource.getResourceServiceProvider().get(EObjectAtOffsetHelper.class);
    for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      if (leaf.isHidden()) {
        continue;
      }
      EObject target =
          leaf.getGrammarElement() instanceof CrossReference
              ? helper.getCrossReferencedElement(leaf)
              : leaf.getSemanticElement();
      if (target instanceof Variable) {
        structure
            .nameAt(NodeModelUtils.getNode(target).getOffset())
            .ifPresent(name -> links.put(leaf.getOffset(), Declaration.variable(name)));
      }
    }
  }
}
