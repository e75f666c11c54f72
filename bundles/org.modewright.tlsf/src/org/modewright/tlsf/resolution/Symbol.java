package org.modewright.tlsf.resolution;

import org.eclipse.emf.ecore.EObject;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.syntax.Declaration;
import org.modewright.tlsf.syntax.Definition;

/** A name that the whole file can see. Each declaration has one, compared by identity. */
public final class Symbol {
  /** What declares it. */
  public enum Role {
    PARAMETER("a parameter"),
    DEFINITION("a definition"),
    ENUM_VALUE("an enum value"),
    INPUT("an input"),
    OUTPUT("an output");

    private final String phrase;

    Role(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }
  }

  private final Role role;
  private final Declaration declaration;
  private final SourceSpan span;
  private final int arity;
  private boolean used;

  Symbol(Role role, Declaration declaration, SourceSpan span) {
    this.role = role;
    this.declaration = declaration;
    this.span = span;
    arity = declaration instanceof Definition definition ? definition.getArguments().size() : 0;
  }

  public String name() {
    return declaration.getName();
  }

  public Role role() {
    return role;
  }

  public Meaning meaning() {
    return declaration instanceof Definition ? Meaning.DEFINITION : Meaning.SIGNAL_OR_VALUE;
  }

  public boolean isSignal() {
    return role == Role.INPUT || role == Role.OUTPUT;
  }

  public Declaration declaration() {
    return declaration;
  }

  /** The declaration, with the type of a signal that has one after a colon. */
  public EObject statement() {
    return GlobalNames.domainOf(declaration).isPresent() ? declaration.eContainer() : declaration;
  }

  /** The name in the declaration. */
  public SourceSpan span() {
    return span;
  }

  public int arity() {
    return arity;
  }

  /** Whether any expression resolved so far mentions it. */
  public boolean isUsed() {
    return used;
  }

  public void use() {
    used = true;
  }
}
