package org.modewright.ui.archive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.NotSerializableException;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;
import org.modewright.ui.files.Source;

class ArchiveTest {
  private record Before(String name) {}

  private record Beyond(String name, int added) {}

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"autopilot", "autopilot-repaired", "entry-too-strong", "moore"})
  void aResultComesBackWhole(String name) {
    Archive.Entry entry = solve(Case.named(name).text());
    new Archive(folder, "1").add(entry, List.of());

    Archive.Entry back = new Archive(folder, "1").find(entry.source().text()).orElseThrow();

    assertEquals(entry.source(), back.source());
    assertEquals(entry.report(), back.report());
    assertEquals(
        entry.jobs().stream().map(SolverJob::problem).toList(),
        back.jobs().stream().map(SolverJob::problem).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"G F (state == SHUT)", "F G (state == OPEN)"})
  void soDoesOneWithNumbersNamesAndLiveness(String goal) {
    Archive.Entry entry =
        solve(
            """
            INFO { TITLE: "Tank" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
            MAIN { INPUTS { level : 0..200; } OUTPUTS { state : {SHUT, OPEN}; }
              ASSERT { [T-1] level > 150 -> F[0:3] (state == SHUT); }
              GUARANTEE { [T-2] %s; } }
            """
                .formatted(goal));
    new Archive(folder, "1").add(entry, List.of());

    Archive.Entry back = new Archive(folder, "1").find(entry.source().text()).orElseThrow();

    assertEquals(entry.report(), back.report());
    assertEquals(
        entry.source().specification().orElseThrow().comparisons().all().toString(),
        back.source().specification().orElseThrow().comparisons().all().toString());
  }

  /** Fails when a result gains a component of a kind that {@link Tag} has yet to learn. */
  @Test
  void everyTypeThatAResultCanHoldCanBeStored() {
    assertEquals(Set.of(), unstorable(Archive.Entry.class, new HashSet<>()));
    assertEquals(Set.of(BitSet.class), unstorable(Circuit.Reaction.class, new HashSet<>()));
  }

  @Test
  void anUnknownTypeIsRefusedAndNotLeftOut() {
    assertThrows(NotSerializableException.class, () -> ValueWriter.write(List.of(new BitSet())));
  }

  @Test
  void aSharedFormulaAndALongWindowStaySmall() throws IOException {
    Formula formula = Window.of(Window.Kind.FINALLY, 1, 10_000, Atom.named("a"));
    for (int i = 0; i < 50; i++) {
      formula = Formula.of(Operator.UNTIL, formula, formula);
    }

    byte[] bytes = ValueWriter.write(formula);

    assertTrue(bytes.length < 2_000);
    assertTrue(formula.equals(ValueReader.read(bytes, Formula.class)));
  }

  @Test
  void aRecordThatHasChangedItsShapeIsNotRead() throws IOException {
    String bytes = new String(ValueWriter.write(new Before("a")), StandardCharsets.ISO_8859_1);
    byte[] renamed =
        bytes.replace(wide("Before"), wide("Beyond")).getBytes(StandardCharsets.ISO_8859_1);

    IOException refusal =
        assertThrows(IOException.class, () -> ValueReader.read(renamed, Beyond.class));

    assertTrue(refusal.getMessage().contains("has changed"), refusal::getMessage);
  }

  @Test
  void anotherBuildOrAnotherTextFindsNothing() {
    Archive.Entry entry = solve(Case.named("moore").text());
    new Archive(folder, "1").add(entry, List.of());

    assertEquals(Optional.empty(), new Archive(folder, "2").find(entry.source().text()));
    assertEquals(Optional.empty(), new Archive(folder, "1").find(entry.source().text() + " "));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDamagedEntryIsDiscarded(boolean cutShort) throws IOException {
    Archive.Entry entry = solve(Case.named("moore").text());
    Archive archive = new Archive(folder, "1");
    archive.add(entry, List.of());
    Path file = folder.toFile().listFiles()[0].toPath();
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= cutShort ? 0 : 1;
    Files.write(file, Arrays.copyOf(bytes, bytes.length - (cutShort ? 3 : 0)));

    assertEquals(Optional.empty(), archive.find(entry.source().text()));
    assertFalse(Files.exists(file));
  }

  @Test
  void onlySpareEntriesAreEvicted() {
    Archive.Entry used = solve(Case.named("moore").text());
    Archive archive = new Archive(folder, "1");
    archive.add(used, List.of());
    for (int i = 0; i < Archive.MOST_SPARE + 2; i++) {
      Source other = new Source("text " + i, Optional.empty(), List.of());
      archive.add(
          new Archive.Entry(other, List.of(), used.report()), List.of(used.source().text()));
    }

    assertEquals(Archive.MOST_SPARE + 1, folder.toFile().list().length);
    assertTrue(archive.find(used.source().text()).isPresent());
  }

  private static Set<Type> unstorable(Type type, Set<Type> seen) {
    Stream<? extends Type> parts = Stream.empty();
    if (!seen.add(type)) {
      return Set.of();
    } else if (type instanceof ParameterizedType generic) {
      parts =
          Stream.concat(
              Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()));

    } else if (type instanceof WildcardType wildcard) {
      parts = Stream.of(wildcard.getUpperBounds());
    } else if (type instanceof Class<?> plain && Tag.of(plain).equals(Optional.of(Tag.COMPOSITE))) {
      parts =
          Components.of(plain).orElseThrow().fields().stream().map(field -> field.getGenericType());
    } else if (type instanceof Class<?> plain && plain.isSealed()) {
      parts = Stream.of(plain.getPermittedSubclasses());
    } else if (type instanceof Class<?> plain
        && Tag.of(MethodType.methodType(plain).wrap().returnType()).isEmpty()) {
      return Set.of(type);
    }
    return parts.flatMap(part -> unstorable(part, seen).stream()).collect(Collectors.toSet());
  }

  private static String wide(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_16BE), StandardCharsets.ISO_8859_1);
  }

  private static Archive.Entry solve(String text) {
    Source source = Source.of(text.getBytes(StandardCharsets.UTF_8), Cancellation.create());
    List<SolverJob> jobs = new ArrayList<>();
    SynthesisListener listener =
        new SynthesisListener() {
          @Override
          public synchronized void jobChanged(SolverJob job) {
            jobs.add(job);
          }
        };
    Report report =
        Synthesizer.synthesize(
            source.specification().orElseThrow(),
            new SynthesisOptions(new EmbeddedSolver(), false, 1, new SolutionCache()),
            Cancellation.create(),
            listener);
    return new Archive.Entry(source, jobs, report);
  }
}
