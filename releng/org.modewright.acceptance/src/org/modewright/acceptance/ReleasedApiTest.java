package org.modewright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.testing.Repository;

/** What a release exported is still there, in its bundle or in a fragment of that. */
class ReleasedApiTest {
  private static final String EXPORT = "Export-Package: org.modewright.p;x-friends:=\"a,b\"\n";
  private static final String HOST = "Bundle-SymbolicName: host;singleton:=true\n";

  @TempDir Path temporary;

  @Test
  void theShippedBundlesKeepEveryReleasedMember() throws IOException {
    Path releng = Repository.root().resolve("releng");
    List<Path> shipped =
        files(releng.resolve("org.modewright.site/target/repository/plugins"), "org.modewright.");
    List<Path> libraries =
        files(releng.resolve("org.modewright.product/target/repository/plugins"), "org.eclipse.");

    try (ExportedApi api = new ExportedApi(shipped, libraries)) {
      for (Path release : files(releng.resolve("org.modewright.acceptance/released"), "api-")) {
        assertEquals(
            "", String.join("\n", api.breaches(Files.readAllLines(release))), release.toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} }        | class A {}                              | lost: public f()V
          class A { public void f() {} }        | class A { protected void f() {} }       | lost: public f()V
          class A { protected void f() {} }     | class A { void f() {} }                 | lost: protected f()V
          class A { public void f() {} }        | class A { public static void f() {} }   | lost: public f()V
          class A { public void f() {} }        | class A { public final void f() {} }    | lost: overridable f()V
          class A { public int n; }             | class A { public long n; }              | lost: public n I
          class A { public int n; }             | class A { public final int n = 1; }     | lost: assignable n
          class A {}                            | final class A {}                        | lost: extensible
          class A {}                            | abstract class A {}                     | lost: instantiable
          class A implements Cloneable {}       | class A {}                              | lost: is java/lang/Cloneable
          class A { public class B {} }         | class A { class B {} }                  | A$B is not exported
          record A(int a) {}                    | record A(int a, int b) {}               | lost: public <init>(I)V
          record A(Class<Long> a) {}            | record A(Class<Byte> a) {}              | lost: public a()
          enum A { X, Y }                       | enum A { X }                            | lost: public static Y
          interface A {}                        | interface A { void f(); }               | subclasses lack: abstract f()V
          interface A { void f(); }             | interface A { void f() throws Exception; } | lost: public f()V
          interface A { <T> void f(T t); }      | interface A { <T extends A> void f(T t); } | lost: public f(
          """)
  void aBreakingChangeIsFound(String released, String changed, String breach) throws IOException {
    List<String> found = breaches(released, bundle(HOST + EXPORT, changed));

    assertTrue(found.stream().anyMatch(line -> line.contains(breach)), found::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { protected void f() {} }     | class A { public void f() {} }
          class A { public void f() {} }        | class A extends B {} class B { public void f() {} }
          class A { public int hashCode() { return 1; } } | class A {}
          record A(int a) {}                    | record A(int a, int b) { public A(int a) { this(a, 0); } }
          interface A { void f(); }             | interface A { default void f() {} default void g() {} }
          """)
  void aHarmlessChangePasses(String released, String changed) throws IOException {
    assertEquals(List.of(), breaches(released, bundle(HOST + EXPORT, changed)));
  }

  @Test
  void aTypeMayMoveToAFragmentThatExportsItButNotToAnotherBundle() throws IOException {
    String type = "class A {}";
    String fragment = "Bundle-SymbolicName: host.compat\nFragment-Host: host\n";
    List<String> missing = List.of("host org/modewright/p/A is not exported");

    assertEquals(List.of(), breaches(type, bundle(fragment + EXPORT, type)));
    assertEquals(missing, breaches(type, bundle(fragment, type)));
    assertEquals(missing, breaches(type, bundle("Bundle-SymbolicName: other\n" + EXPORT, type)));
  }

  private List<String> breaches(String released, Path current) throws IOException {
    try (ExportedApi before = new ExportedApi(List.of(bundle(HOST + EXPORT, released)), List.of());
        ExportedApi after = new ExportedApi(List.of(current), List.of())) {
      return after.breaches(before.listing());
    }
  }

  /** A bundle with the one public type {@code A}. */
  private Path bundle(String headers, String declaration) throws IOException {
    Path folder = Files.createTempDirectory(temporary, "bundle");
    Path source = folder.resolve("A.java");
    Files.writeString(source, "package org.modewright.p; public " + declaration);
    Path manifest = Files.writeString(folder.resolve("manifest"), headers);
    Path jar = folder.resolve("bundle.jar");
    run("javac", "-proc:none", "-d", folder, source);
    run("jar", "cfm", jar, manifest, "-C", folder, "org");
    return jar;
  }

  private static void run(String tool, Object... arguments) {
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words));
  }

  private static List<Path> files(Path folder, String prefix) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> found =
          all.filter(file -> file.getFileName().toString().startsWith(prefix)).sorted().toList();
      assertFalse(found.isEmpty(), folder::toString);
      return found;
    }
  }
}
