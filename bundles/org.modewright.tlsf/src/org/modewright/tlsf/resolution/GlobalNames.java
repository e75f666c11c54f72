package org.modewright.tlsf.resolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.tlsf.extended.Domain;
import org.modewright.tlsf.extended.TypedSignal;
import org.modewright.tlsf.resolution.Symbol.Role;
import org.modewright.tlsf.syntax.Block;
import org.modewright.tlsf.syntax.Declaration;
import org.modewright.tlsf.syntax.Enumeration;
import org.modewright.tlsf.syntax.Global;
import org.modewright.tlsf.syntax.GlobalSection;
import org.modewright.tlsf.syntax.Main;
import org.modewright.tlsf.syntax.MainSection;
import org.modewright.tlsf.syntax.SignalDeclaration;
import org.modewright.tlsf.syntax.SignalSection;
import org.modewright.tlsf.syntax.TlsfFile;

/**
 * What a file declares for all of it to see, for the reader and for Xtext's linker alike. Of two
 * declarations with one name, the first in the list counts.
 */
public record GlobalNames(
    List<Entry> entries, List<Enumeration> enumerations, List<SignalSection> signalSections) {
  /** A declaration, and what it declares. */
  public record Entry(Role role, Declaration declaration) {}

  /** Takes any tree, also one that an editor has recovered from errors. */
  public static GlobalNames of(TlsfFile file) {
    GlobalNames names = new GlobalNames(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Block block : file.getBlocks()) {
      if (block instanceof Global global) {
        global.getSections().forEach(names::addGlobals);
      } else if (block instanceof Main main) {
        for (MainSection section : main.getSections()) {
          if (section instanceof SignalSection signals) {
            names.signalSections.add(signals);
          }
        }
      }
    }
    names.signalSections.forEach(names::addSignals);
    return names;
  }

  /** What follows the colon in a signal's declaration. */
  public static Optional<Domain> domainOf(Declaration declaration) {
    return declaration.eContainer() instanceof TypedSignal typed
        ? Optional.ofNullable(typed.getDomain())
        : Optional.empty();
  }

  private void addGlobals(GlobalSection section) {
    for (Enumeration enumeration : section.getEnumerations()) {
      enumerations.add(enumeration);
      enumeration.getValues().forEach(value -> entries.add(new Entry(Role.ENUM_VALUE, value)));
    }
    Role role = "PARAMETERS".equals(section.getKind()) ? Role.PARAMETER : Role.DEFINITION;
    section.getDefinitions().forEach(definition -> entries.add(new Entry(role, definition)));
  }

  private void addSignals(SignalSection section) {
    for (SignalDeclaration each : section.getSignals()) {
      SignalDeclaration signal = each instanceof TypedSignal typed ? typed.getSignal() : each;
      entries.add(new Entry("INPUTS".equals(section.getKind()) ? Role.INPUT : Role.OUTPUT, signal));
      domainOf(signal).stream()
          .flatMap(domain -> domain.getValues().stream())
          .forEach(value -> entries.add(new Entry(Role.ENUM_VALUE, value)));
    }
  }
}
