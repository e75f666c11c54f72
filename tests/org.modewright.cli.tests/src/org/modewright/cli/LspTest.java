package org.modewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.cli.LspClient.await;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.cli.output.Status;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.text.SourceText;

class LspTest {
  private static final String FILE = "file:///no%20such/caf%C3%A9.tlsf";
  private static final TextDocumentIdentifier DOCUMENT = new TextDocumentIdentifier(FILE);
  private static final String TEXT =
      """
      INFO {
        TITLE:       "😀"
        DESCRIPTION: ""
        SEMANTICS:   Mealy
        TARGET:      Mealy
      }

      MAIN {
        INPUTS { cold; }
        OUTPUTS { heat; cool; }
        ASSERT {
          cold -> X heat;
          !(heat && cool);
        }
      }
      """;
  private static final String GAP = TEXT + "MODES { MODE on { WHEN heat; } }\n";
  private static final String NUMBERS =
      """
      INFO {
        TITLE:       "Dosing"
        DESCRIPTION: ""
        SEMANTICS:   Mealy
        TARGET:      Mealy
        STEP:        250 ms
      }

      MAIN {
        INPUTS { ph : real; max : -20..20; tank[2] : 0..99; }
        OUTPUTS { valve : {SHUT, OPEN}; dose : 0..50; }
        ASSERT {
          [DOSE-1] rose(ph > 7.5) -> F[0:1.5 s] valve == OPEN;
          [DOSE-2] dose <= max(max, tank[0] / 2, -1) + 1;
        }
      }
      """;
  private static final Position USE = new Position(11, 15);

  private LspClient client;

  @BeforeEach
  void start() throws Exception {
    TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
    documents.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    documents.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    documents.setFoldingRange(new FoldingRangeCapabilities());
    documents.setRename(new RenameCapabilities(true, false));
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(null, documents, null));
    client = new LspClient(params);
  }

  @AfterEach
  void stop() throws IOException {
    client.close();
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private static String applied(String text, List<? extends TextEdit> edits) {
    SourceText source = SourceText.of(text);
    ToIntFunction<Position> offset =
        position ->
            IntStream.rangeClosed(0, text.length())
                    .filter(at -> source.line(at) == position.getLine() + 1)
                    .findFirst()
                    .orElseThrow()
                + position.getCharacter();
    StringBuilder result = new StringBuilder(text);
    for (TextEdit edit : Lists.reverse(edits)) {
      result.replace(
          offset.applyAsInt(edit.getRange().getStart()),
          offset.applyAsInt(edit.getRange().getEnd()),
          edit.getNewText());
    }
    return result.toString();
  }

  private CodeAction onlyAction(Range range) throws Exception {
    return Iterables.getOnlyElement(
            await(
                client
                    .documents()
                    .codeAction(
                        new CodeActionParams(DOCUMENT, range, new CodeActionContext(List.of())))))
        .getRight();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void reportsAndFixesErrors(String lineEnd) throws Exception {
    String gap = GAP.replace("\n", lineEnd);
    String misspelt = gap.replace("X heat", "X haet");
    client.open(FILE, misspelt);
    Range place = client.awaitErrors(FILE, "undeclared").get(0).getRange();
    assertEquals(range(11, 14, 18), place);
    List<Either<Command, CodeAction>> fixes =
        await(
            client
                .documents()
                .codeAction(
                    new CodeActionParams(DOCUMENT, place, new CodeActionContext(List.of()))));
    assertEquals(gap, applied(misspelt, fixes.get(0).getRight().getEdit().getChanges().get(FILE)));

    client.change(FILE, gap);
    CodeAction addition = onlyAction(client.awaitErrors(FILE, "modes-gap").get(0).getRange());
    String complete = applied(gap, addition.getEdit().getChanges().get(FILE));
    assertTrue(complete.contains(lineEnd + "        MODE other { WHEN !heat; }"), complete);
    client.change(FILE, complete);
    client.awaitErrors(FILE);
  }

  @Test
  void checksTheModesOfEveryOpenDocumentAndForgetsAClosedOne() throws Exception {
    client.open("untitled:Untitled-1", GAP);
    client.open(FILE, TEXT);
    client.awaitErrors("untitled:Untitled-1", "modes-gap");
    client
        .documents()
        .didClose(
            new DidCloseTextDocumentParams(new TextDocumentIdentifier("untitled:Untitled-1")));
    client.awaitErrors("untitled:Untitled-1");
  }

  @Test
  void answersWhileTheModeCheckRuns() throws Exception {
    // Thirty pigeons do not fit into twenty-nine holes, and SAT takes for ever to see it.
    String hard =
        GAP.replace("cool; }", "cool; p[900]; }")
            .replace(
                "ASSERT {",
                "ASSERT { &&[0 <= i < 30] ||[0 <= h < 29] p[30 * i + h]; &&[0 <= h < 29, 0 <= i <"
                    + " 30, i < j < 30] !(p[30 * i + h] && p[30 * j + h]);");
    client.open(FILE, hard);
    client.awaitErrors(FILE);
    assertNotNull(await(client.documents().hover(new HoverParams(DOCUMENT, USE))));
    client.change(FILE, GAP);
    client.awaitErrors(FILE, "modes-gap");
  }

  @Test
  void completesWithSnippets() throws Exception {
    client.open(FILE, TEXT.replace("cold -> X heat;", "next"));
    CompletionItem item =
        Iterables.getOnlyElement(
            await(
                    client
                        .documents()
                        .completion(new CompletionParams(DOCUMENT, new Position(11, 8))))
                .getRight()
                .getItems()
                .stream()
                .filter(each -> !each.getLabel().equals("next()"))
                .toList());
    assertEquals(InsertTextFormat.Snippet, item.getInsertTextFormat());
    assertEquals(
        new TextEdit(range(11, 4, 8), "${1:trigger} -> X ${2:response};"),
        item.getTextEdit().getLeft());
  }

  @Test
  void servesAClientWithNoCapabilities() throws Exception {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    try (LspClient plain = new LspClient(params)) {
      plain.open(FILE, TEXT.replace("cold -> X heat;", "next"));
      CompletionList list =
          await(plain.documents().completion(new CompletionParams(DOCUMENT, new Position(11, 8))))
              .getRight();
      assertEquals(
          List.of("next(value)", "trigger -> X response;"),
          list.getItems().stream().map(item -> item.getTextEdit().getLeft().getNewText()).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r"})
  void hoversAndNavigates(String lineEnd) throws Exception {
    client.open(FILE, TEXT.replace("\n", lineEnd));
    assertEquals(
        "**output heat**\n\n**The requirement expands to**\n\n```tlsf\ncold -> X heat\n```",
        await(client.documents().hover(new HoverParams(DOCUMENT, USE)))
            .getContents()
            .getRight()
            .getValue());
    assertEquals(
        List.of(new Location(FILE, range(9, 12, 16))),
        await(client.documents().definition(new DefinitionParams(DOCUMENT, USE))).getLeft());
    assertEquals(
        List.of(new Location(FILE, range(11, 14, 18)), new Location(FILE, range(12, 6, 10))),
        await(
            client
                .documents()
                .references(new ReferenceParams(DOCUMENT, USE, new ReferenceContext(false)))));
    assertEquals(
        3,
        await(client.documents().documentHighlight(new DocumentHighlightParams(DOCUMENT, USE)))
            .size());
    assertNull(await(client.documents().hover(new HoverParams(DOCUMENT, new Position(99, 99)))));
  }

  @Test
  void renamesOrSaysWhyNot() throws Exception {
    client.open(FILE, TEXT);
    assertEquals(
        range(11, 14, 18),
        await(client.documents().prepareRename(new PrepareRenameParams(DOCUMENT, USE)))
            .getSecond()
            .getRange());
    WorkspaceEdit edit = await(client.documents().rename(new RenameParams(DOCUMENT, USE, "warm")));
    assertEquals(TEXT.replace("heat", "warm"), applied(TEXT, edit.getChanges().get(FILE)));
    ExecutionException refusal =
        assertThrows(
            ExecutionException.class,
            () -> await(client.documents().rename(new RenameParams(DOCUMENT, USE, "cold"))));
    assertEquals("'cold' is the name of the input on line 9.", refusal.getCause().getMessage());
  }

  @Test
  void formats() throws Exception {
    String cramped = TEXT.replace("    cold -> X", "cold->X");
    client.open(FILE, cramped);
    FormattingOptions options = new FormattingOptions(2, true);
    assertEquals(
        TEXT,
        applied(
            cramped,
            await(client.documents().formatting(new DocumentFormattingParams(DOCUMENT, options)))));
    assertEquals(
        List.of(),
        await(
            client
                .documents()
                .rangeFormatting(
                    new DocumentRangeFormattingParams(DOCUMENT, options, range(8, 0, 9)))));
  }

  @Test
  void outlinesFoldsAndColours() throws Exception {
    client.open(FILE, TEXT);
    DocumentSymbol main =
        await(client.documents().documentSymbol(new DocumentSymbolParams(DOCUMENT)))
            .get(1)
            .getRight();
    assertEquals(
        List.of("INPUTS", "OUTPUTS", "ASSERT"),
        main.getChildren().stream().map(DocumentSymbol::getName).toList());
    assertEquals(
        List.of("0-5", "7-14", "10-13"),
        await(client.documents().foldingRange(new FoldingRangeRequestParams(DOCUMENT))).stream()
            .map(fold -> fold.getStartLine() + "-" + fold.getEndLine())
            .toList());
    List<String> legend =
        client.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
    List<String> types =
        Lists.partition(
                await(client.documents().semanticTokensFull(new SemanticTokensParams(DOCUMENT)))
                    .getData(),
                5)
            .stream()
            .map(token -> legend.get(token.get(3)))
            .toList();
    assertEquals(
        List.of("parameter", "macro", "type", "type", "type"),
        types.subList(types.size() - 5, types.size()));
  }

  /** The position in {@link #NUMBERS} at which a text first stands. */
  private static Position at(String text) {
    SourceSpan span = SourceText.of(NUMBERS).span(NUMBERS.indexOf(text), 0);
    return new Position(span.line() - 1, span.column() - 1);
  }

  private List<String> completions(String text) throws Exception {
    return await(client.documents().completion(new CompletionParams(DOCUMENT, at(text))))
        .getRight()
        .getItems()
        .stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  private String hover(String text) throws Exception {
    return await(client.documents().hover(new HoverParams(DOCUMENT, at(text))))
        .getContents()
        .getRight()
        .getValue();
  }

  private String renamed(String text, String name) throws Exception {
    return applied(
        NUMBERS,
        await(client.documents().rename(new RenameParams(DOCUMENT, at(text), name)))
            .getChanges()
            .get(FILE));
  }

  @Test
  void servesNumbersDurationsAndNames() throws Exception {
    client.open(FILE, NUMBERS);
    client.awaitErrors(FILE);
    assertEquals(List.of("SHUT", "OPEN", "valve"), completions("OPEN;"));
    assertEquals(List.of("real", "int"), completions("real;"));
    assertTrue(completions("s] valve").containsAll(List.of("ms", "s", "min", "h")));
    assertTrue(completions("rose").containsAll(List.of("ph", "tank", "rose()", "max()")));

    assertTrue(hover("max(").startsWith("**max"), hover("max("));
    assertTrue(hover("max,").contains("a whole number from"), hover("max,"));
    assertTrue(hover("[DOSE-1]").contains("F[0:6] (valve == OPEN)"), hover("[DOSE-1]"));
    assertTrue(
        hover("[DOSE-2]").contains("dose <= max(max, max(tank[0] / 2, -1)) + 1"),
        hover("[DOSE-2]"));

    assertEquals(NUMBERS.replace("max :", "top :").replace("max,", "top,"), renamed("max,", "top"));
    assertEquals(NUMBERS.replace("OPEN", "WIDE"), renamed("OPEN;", "WIDE"));
    assertEquals(NUMBERS.replace("tank", "vat"), renamed("tank[0]", "vat"));

    DocumentSymbol main =
        await(client.documents().documentSymbol(new DocumentSymbolParams(DOCUMENT)))
            .get(1)
            .getRight();
    assertTrue(main.getChildren().get(2).getChildren().get(0).getName().contains("DOSE-1"));

    String cramped =
        NUMBERS
            .replace("-20..20", "- 20 .. 20")
            .replace("1.5 s]", "1.5s ]")
            .replace(" / 2, -1) + 1", "/2,- 1)+1");
    client.change(FILE, cramped);
    assertEquals(
        NUMBERS,
        applied(
            cramped,
            await(
                client
                    .documents()
                    .formatting(
                        new DocumentFormattingParams(DOCUMENT, new FormattingOptions(2, true))))));

    String unbounded = NUMBERS.replace("tank[0] / 2", "ph");
    client.change(FILE, unbounded);
    CodeAction ranging = onlyAction(client.awaitErrors(FILE, "needs-range").get(0).getRange());
    client.change(FILE, applied(unbounded, ranging.getEdit().getChanges().get(FILE)));
    client.awaitErrors(FILE);
  }

  @Test
  void proposesModes() throws Exception {
    client.open(FILE, TEXT);
    CodeAction proposal = onlyAction(range(9, 4, 4));
    assertEquals(
        TEXT
            + "\n"
            + "MODES {\n"
            + "  MODE in_heat { WHEN heat; }\n"
            + "  MODE in_cool { WHEN cool; }\n"
            + "  MODE other { WHEN !heat && !cool; }\n"
            + "}\n",
        applied(TEXT, proposal.getEdit().getChanges().get(FILE)));
  }

  @Test
  void takesEmptyAndDeepTexts() throws Exception {
    client.open(FILE, "");
    assertEquals(
        "specification",
        await(client.documents().completion(new CompletionParams(DOCUMENT, new Position(0, 0))))
            .getRight()
            .getItems()
            .get(0)
            .getLabel());
    client.change(FILE, TEXT.replace("!(heat && cool)", "(".repeat(200_000)));
    client.awaitErrors(FILE, "limit");
    assertEquals(
        1,
        await(client.documents().definition(new DefinitionParams(DOCUMENT, USE))).getLeft().size());
  }

  @Test
  void endsWellAfterAShutdown() throws Exception {
    assertEquals(Status.FINE, client.exit());
  }

  @Test
  void endsWithAnErrorWhenItsClientVanishes() throws Exception {
    assertEquals(Status.ERROR, client.vanish());
  }
}
