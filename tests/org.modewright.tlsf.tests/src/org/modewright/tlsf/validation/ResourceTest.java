package org.modewright.tlsf.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.modewright.core.spec.Problem;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;
import org.modewright.tlsf.TlsfStandaloneSetup;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.syntax.Reference;
import org.modewright.tlsf.syntax.SyntaxPackage;

/** The language as editors see it: an Xtext resource with links and checks. */
class ResourceTest {
  private static final IResourceFactory FACTORY =
      new TlsfStandaloneSetup()
          .createInjectorAndDoEMFRegistration()
          .getInstance(IResourceFactory.class);
  private static final String COUNTER = Case.named("counter").text();

  @Test
  void parsesAndLinksTheCases() throws IOException {
    assertAllLinked(Case.folder());
  }

  @Test
  void parsesAndLinksTheSyntcompFiles() throws IOException {
    assertAllLinked(Repository.syntcomp());
  }

  @Test
  void linksANameToTheInnermostDeclarationThatItCanSee() throws IOException {
    XtextResource resource =
        load(
            """
            GLOBAL { DEFINITIONS { i = 1;
              f(x) =
                x ~ G p : p && &&[i <= i < 3,
                  i < j < 4] v[j]; } }
            MAIN { INPUTS { v[i] } }\
            """);
    assertEquals(
        List.of("x 2", "p 3", "i 1", "i 3", "v 5", "j 4", "i 1"),
        references(resource).stream()
            .map(Reference::getTarget)
            .map(target -> target.getName() + " " + NodeModelUtils.getNode(target).getStartLine())
            .toList());
  }

  @Test
  void reportsWhatTheReaderReportsAndNothingElse() throws IOException {
    XtextResource resource = load(COUNTER);
    assertEquals(List.of(), validate(resource, CheckMode.FAST_ONLY));
    for (String text :
        List.of(
            COUNTER.replace("&& start", "∧ strat").replace("|| reset));", "|| reset))"),
            "",
            "MAIN { ASSERT { (")) {
      resource.update(0, resource.getParseResult().getRootNode().getTotalLength(), text);
      List<Problem> problems = TlsfReader.read(text).problems();
      assertFalse(problems.isEmpty());
      assertEquals(
          problems.stream()
              .map(each -> List.of(each.code(), each.message(), each.span().offset(), each.fixes()))
              .toList(),
          validate(resource, CheckMode.FAST_ONLY).stream()
              .map(
                  each ->
                      List.of(
                          each.getCode(),
                          each.getMessage(),
                          each.getOffset(),
                          IssueFixes.of(each.getData())))
              .toList());
    }
  }

  @Test
  void checksTheModesOnlyWhenThereIsTime() throws IOException {
    XtextResource resource = load(Case.named("modes-overlap").text());
    assertFalse(codes(validate(resource, CheckMode.FAST_ONLY)).contains("modes-overlap"));
    assertTrue(codes(validate(resource, CheckMode.ALL)).contains("modes-overlap"));
  }

  @Test
  void keepsTheTreeOfADeepFormula() throws IOException {
    XtextResource resource =
        load(
            COUNTER.replace(
                "exactly_one(counter)", "(reset && ".repeat(240) + "start" + ")".repeat(240)));
    assertFalse(references(resource).isEmpty());
    assertEquals(List.of(), validate(resource, CheckMode.FAST_ONLY));
  }

  @Test
  void stillValidatesWhatIsTooDeepForTheEditorsTree() throws IOException {
    XtextResource resource =
        load(
            COUNTER.replace(
                "exactly_one(counter)", "(".repeat(20_000) + "lost" + ")".repeat(20_000)));
    assertEquals(List.of(), references(resource));
    assertEquals(List.of("undeclared"), codes(validate(resource, CheckMode.ALL)));
  }

  private static void assertAllLinked(Path folder) throws IOException {
    for (Path file : Repository.specificationsIn(folder)) {
      String text = Repository.read(file);
      XtextResource resource = load(text);
      assertFalse(resource.getParseResult().hasSyntaxErrors(), file.toString());
      assertEquals(text, resource.getParseResult().getRootNode().getText());
      assertFalse(resource.getContents().get(0).eContents().isEmpty(), file.toString());
      // A built-in function has no declaration to link to.
      references(resource).stream()
          .filter(
              each ->
                  Builtin.inFormulas(
                          NodeModelUtils.getTokenText(
                              NodeModelUtils.findNodesForFeature(
                                      each, SyntaxPackage.Literals.REFERENCE__TARGET)
                                  .get(0)))
                      .isEmpty())
          .forEach(each -> assertFalse(each.getTarget().eIsProxy(), file.toString()));
    }
  }

  private static List<String> codes(List<Issue> issues) {
    return issues.stream().map(Issue::getCode).toList();
  }

  private static List<Reference> references(XtextResource resource) {
    return EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Reference.class);
  }

  private static List<Issue> validate(XtextResource resource, CheckMode mode) {
    return resource
        .getResourceServiceProvider()
        .getResourceValidator()
        .validate(resource, mode, CancelIndicator.NullImpl);
  }

  private static XtextResource load(String text) throws IOException {
    XtextResource resource = (XtextResource) FACTORY.createResource(URI.createURI("test.tlsf"));
    new XtextResourceSet().getResources().add(resource);
    resource.load(
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    return resource;
  }
}
