package org.modewright.controller.export;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.modewright.controller.program.Type;
import org.modewright.controller.program.Variable;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.spec.Unbounded;

/** The identifiers that a program's variables and constants get in one scope of a language. */
final class Symbols {
  private final UnaryOperator<String> legal;
  private final NameSupply supply;
  private final Map<Object, String> given = new HashMap<>();

  /** Makes each wanted name legal, and then different from the taken ones and all others. */
  Symbols(UnaryOperator<String> legal, Collection<String> taken) {
    this.legal = legal;
    supply = new NameSupply(taken);
  }

  /** The identifier for whatever the key stands for. */
  String of(Object key, String wanted) {
    return given.computeIfAbsent(
        key, unused -> supply.fresh(legal.apply(wanted.replaceAll("\\[(\\d+)]", "_$1"))));
  }

  /** That of a variable; of the whole array, if it is an element of one. */
  String of(Variable variable, String prefix, String suffix) {
    return of(arrayOrSelf(variable), prefix + variable.name().text() + suffix);
  }

  /** What the elements of one array have in common, and any other variable has to itself. */
  static Object arrayOrSelf(Variable variable) {
    return variable.name().index().isPresent()
        ? List.of(variable.role(), variable.name().text(), variable.isAnonymous())
        : variable;
  }

  /** What selects the variable from its array, if it is in one. */
  static String subscript(Variable variable) {
    OptionalInt index = variable.name().index();
    return index.isPresent() ? "[" + index.getAsInt() + "]" : "";
  }

  /** For each array or other variable, its element with the highest index. */
  static List<Variable> declarations(List<Variable> variables) {
    Map<Object, Variable> last = new LinkedHashMap<>();
    variables.forEach(variable -> last.put(arrayOrSelf(variable), variable));
    return List.copyOf(last.values());
  }

  /** A name for each code of an enum, and for each interval of a real or int. */
  static Map<Long, String> valueNames(Type type) {
    Map<Long, String> names = new LinkedHashMap<>();
    if (type instanceof Type.Choice choice) {
      choice.names().forEach((code, name) -> names.put(code, choice.name() + "_" + name));
    } else if (type instanceof Type.Bands bands) {
      Unbounded number = bands.number();
      for (long code = 0; code <= number.lastCode(); code++) {
        String words = number.interval(code, code).toString().replace("-", "minus ");
        names.put(code, number.name() + "_" + words.replaceAll("\\W", "_"));
      }
    }
    return names;
  }
}
