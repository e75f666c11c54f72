package org.modewright.tlsf.ide.view;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.modewright.tlsf.resolution.Builtin;

/** What the keywords and operators mean, for those who are not logicians. */
public final class Glossary {
  private static final Map<String, String> MEANINGS = new HashMap<>();

  static {
    add("INFO", "Says what the specification is, and how it is to be read.");
    add("GLOBAL", "Holds the parameters, definitions and enums.");
    add("MAIN", "Holds the signals and the requirements.");
    add(
        "MODES",
        "Splits the steps into modes: exactly one must hold at each. Modes never change what the"
            + " specification means.");
    add(
        "SEMANTICS",
        "Mealy: an output may react to an input in the same step. Moore: only in the next.");
    add("TARGET", "The kind of controller to build: Mealy or Moore.");
    add("STEP", "How long a step takes. With it, a number of steps can be written as a duration.");
    add("ms s min h", "A duration stands for its number of steps, which STEP in INFO decides.");
    add("real", "Any number. It can only be compared with constants.");
    add("int", "Any whole number. It can only be compared with constants.");
    Builtin.ofFormulas()
        .forEach(
            function ->
                add(
                    function.word() + "()",
                    function.usage(function.word()) + ": " + function.meaning()));
    add("/ DIV", "a / b: the quotient. Between whole numbers it is rounded down.");
    add("% MOD", "a % b: the remainder of a / b, which has the sign of b.");
    add("PARAMETERS", "Numbers that set the size of the specification.");
    add("DEFINITIONS", "Names for formulas, functions and enums.");
    add("enum", "Names the codes of a bus.");
    add("INPUTS", "The signals that the environment sets.");
    add("OUTPUTS", "The signals that the controller sets.");
    add("INITIALLY", "What the environment is assumed to do at the first step.");
    add("PRESET", "What the controller must do at the first step.");
    add("REQUIRE REQUIREMENTS", "What the environment is assumed to do at every step.");
    add("ASSERT INVARIANTS", "What the controller must do at every step.");
    add(
        "ASSUME ASSUMPTIONS",
        "What is assumed of the environment, from the first step. Write G for every step.");
    add(
        "GUARANTEE GUARANTEES",
        "What the controller must do, from the first step. Write G for every step.");
    add("MODE", "A mode, or with ranges a family of modes.");
    add("WHEN", "The steps at which the system is in this mode.");
    add("ENTRY", "What holds whenever the mode is entered. Leave it out to have it inferred.");
    add("X", "X a: a holds at the next step. X[n] a: n steps from now.");
    add(
        "G",
        "G a: a holds now and at every later step. G[m:n] a: at each of the steps m to n from"
            + " now.");
    add(
        "F",
        "F a: a holds now or at some later step. F[m:n] a: at one of the steps m to n from now.");
    add("U", "a U b: b holds at some step, and a at every step before it.");
    add("W", "a W b: a holds until b does, or for ever.");
    add("R", "a R b: b holds up to and including the first step at which a holds, or for ever.");
    add("! NOT", "!a: a does not hold.");
    add("&& AND", "a && b: both hold. &&[range] a: a holds for each value in the range.");
    add("|| OR", "a || b: at least one holds. ||[range] a: a holds for some value in the range.");
    add("FORALL", "FORALL[range] a: a holds for each value in the range.");
    add("EXISTS", "EXISTS[range] a: a holds for some value in the range.");
    add("-> IMPLIES", "a -> b: if a holds, so does b.");
    add("<-> EQUIV", "a <-> b: both hold, or neither.");
    add("SIZEOF", "SIZEOF bus: the number of its signals.");
    add("otherwise", "The case that applies when none before it does.");
  }

  private Glossary() {}

  public static Optional<String> meaningOf(String keyword) {
    return Optional.ofNullable(MEANINGS.get(keyword));
  }

  private static void add(String keywords, String meaning) {
    Splitter.on(' ').split(keywords).forEach(keyword -> MEANINGS.put(keyword, meaning));
  }
}
