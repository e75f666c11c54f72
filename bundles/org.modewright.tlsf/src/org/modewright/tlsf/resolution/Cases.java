package org.modewright.tlsf.resolution;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Body.Alternative;
import org.modewright.tlsf.syntax.Case;
import org.modewright.tlsf.syntax.Definition;
import org.modewright.tlsf.syntax.Expression;
import org.modewright.tlsf.syntax.Literal;
import org.modewright.tlsf.syntax.Match;
import org.modewright.tlsf.syntax.Variable;
import org.modewright.tlsf.text.Findings;

/** Resolves a definition's arguments, guards and values. */
final class Cases {
  private final Resolver resolver;
  private final SyntaxTree tree;
  private final Findings findings;
  private final Variables variables;

  Cases(Resolver resolver, SyntaxTree tree, Findings findings, Variables variables) {
    this.resolver = resolver;
    this.tree = tree;
    this.findings = findings;
    this.variables = variables;
  }

  Body resolve(Definition definition) {
    for (Variable argument : definition.getArguments()) {
      if (variables.find(argument.getName(), definition).isPresent()) {
        findings.error(
            "duplicate",
            "There are two arguments named " + quote(argument.getName()) + ".",
            tree.span(argument));
      }
      variables.declare(argument, argument.getName(), Optional.empty());
    }

    int faultsBefore = resolver.faults();
    List<Alternative> guarded = new ArrayList<>();
    List<Alternative> fallbacks = new ArrayList<>();
    for (Case each : definition.getCases()) {
      Term always = new Term.Truth(true, tree.extent(each));
      Expression head = Resolver.bare(each.getHead());
      if (each.getValue() == null) {
        guarded.add(new Alternative(always, resolver.term(head)));
      } else if (head instanceof Literal literal && literal.getValue().equals("otherwise")) {
        fallbacks.add(new Alternative(always, resolver.term(each.getValue())));
      } else {
        Term guard =
            head instanceof Match match
                ? new Term.Match(
                    resolver.term(match.getSubject()),
                    resolver.term(match.getPattern()),
                    tree.extent(match))
                : resolver.term(head);
        guarded.add(new Alternative(guard, resolver.term(each.getValue())));
      }
    }
    List<Case> cases = definition.getCases();
    for (int i = 0; i + 1 < cases.size() && resolver.faults() == faultsBefore; i++) {
      if (cases.get(i).getValue() == null) {
        Extent next = tree.extent(cases.get(i + 1));
        resolver.error(
            "missing-operator",
            "An operator is missing before "
                + tree.quote(next)
                + ", or a guard before "
                + tree.quote(tree.extent(cases.get(i)))
                + ".",
            next);
      }
    }
    if (resolver.faults() > faultsBefore) {
      Term none = new Term.Broken(tree.extent(definition));
      guarded = List.of(new Alternative(none, none));
    }
    return new Body(guarded, fallbacks, variables.finish());
  }
}
