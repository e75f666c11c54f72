package org.modewright.editor.commands;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.editor.live.LiveText;
import org.modewright.editor.presentation.Icons;
import org.modewright.tlsf.ide.document.Declaration;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.ide.document.Role;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.edit.Commenting;
import org.modewright.tlsf.ide.edit.Formatter;
import org.modewright.tlsf.ide.edit.ModeProposals;
import org.modewright.tlsf.ide.edit.Renaming;
import org.modewright.tlsf.ide.view.Outline;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.text.Limits;

/** The editor's own commands. */
public final class Commands {
  private static final String PREFIX = "org.modewright.editor.";
  private static final int LONGEST_EXCERPT = 100;

  private Commands() {}

  /** Handles the commands for as long as the editor lives, whenever it is active. */
  public static void activate(AbstractTextEditor editor, ITextViewer viewer) {
    Map<String, Consumer<Invocation>> commands =
        Map.of(
            PREFIX + "toggleComment", Commands::toggleComment,
            PREFIX + "format", Commands::format,
            PREFIX + "rename", Commands::rename,
            PREFIX + "proposeModes", Commands::proposeModes,
            PREFIX + "quickOutline", Commands::quickOutline,
            PREFIX + "findReferences", Commands::findReferences,
            PREFIX + "openDeclaration", Commands::openDeclaration);
    IHandlerService handlers = editor.getSite().getService(IHandlerService.class);
    commands.forEach(
        (id, command) -> handlers.activateHandler(id, new Handler(editor, viewer, command)));
  }

  private static final class Handler extends AbstractHandler {
    private final AbstractTextEditor editor;
    private final ITextViewer viewer;
    private final Consumer<Invocation> command;

    Handler(AbstractTextEditor editor, ITextViewer viewer, Consumer<Invocation> command) {
      this.editor = editor;
      this.viewer = viewer;
      this.command = command;
    }

    @Override
    public Object execute(ExecutionEvent event) {
      Point range = viewer.getSelectedRange();
      try {
        command.accept(
            new Invocation(
                editor,
                viewer,
                LiveText.current(viewer.getDocument()),
                new Extent(range.x, range.x + range.y),
                event.getCommand().getName().replace("...", "")));
      } catch (NotDefinedException e) {
        throw new IllegalStateException("A command is missing from plugin.xml", e);
      }
      return null;
    }
  }

  private static void toggleComment(Invocation call) {
    call.apply(Commenting.toggle(call.snapshot(), call.selection()));
  }

  private static void format(Invocation call) {
    Extent extent =
        call.selection().length() > 0
            ? call.selection()
            : new Extent(0, call.snapshot().text().length());
    call.compute(cancellation -> Formatter.format(call.snapshot(), Formatter.INDENT, extent))
        .ifPresent(call::apply);
  }

  private static void rename(Invocation call) {
    call.compute(cancellation -> Renaming.at(call.snapshot(), call.selection().start()))
        .ifPresent(
            renaming -> {
              Declaration old = renaming.declaration();
              InputDialog dialog =
                  new InputDialog(
                      call.shell(),
                      call.title(),
                      "New name of the " + old.role().noun() + " " + old.name() + ":",
                      old.name(),
                      name -> renaming.objectionTo(name.strip()).orElse(null));
              if (dialog.open() == Window.OK) {
                call.compute(cancellation -> renaming.to(dialog.getValue().strip()))
                    .ifPresent(call::apply);
              }
            });
  }

  private static void proposeModes(Invocation call) {
    call.compute(cancellation -> ModeProposals.of(call.snapshot(), cancellation))
        .ifPresent(
            proposals -> {
              boolean replaces = call.snapshot().structure().firstBlock(Place.MODES).isPresent();
              call.pick(
                  replaces ? "Replace the MODES section with" : "Add a MODES section with",
                  proposals.stream()
                      .map(
                          fix ->
                              new Picker.Choice(
                                  fix.label(), Icons.of(Role.MODE), () -> accept(call, fix)))
                      .toList());
            });
  }

  private static void accept(Invocation call, Fix proposal) {
    call.apply(proposal.edits());
    Edit edit = proposal.edits().get(0);
    call.reveal(
        new Extent(
            edit.offset() + edit.text().length() - edit.text().stripLeading().length(),
            edit.offset() + edit.text().stripTrailing().length()));
  }

  private static void quickOutline(Invocation call) {
    call.compute(cancellation -> Outline.of(call.snapshot()))
        .ifPresent(
            entries ->
                call.pick(
                    "Go to",
                    entries.stream()
                        .flatMap(Outline.Entry::flattened)
                        .map(
                            entry ->
                                new Picker.Choice(
                                    entry.label(),
                                    Icons.of(entry),
                                    () -> call.reveal(entry.selection())))
                        .toList()));
  }

  private static void openDeclaration(Invocation call) {
    declarationAtCaret(call).ifPresent(found -> call.reveal(Extent.of(found.token())));
  }

  private static void findReferences(Invocation call) {
    declarationAtCaret(call)
        .ifPresent(
            found -> {
              List<Token> all = call.snapshot().names().occurrences(found);
              int uses = all.size() - 1;
              String heading =
                  found.role().noun()
                      + " "
                      + found.name()
                      + ": "
                      + Limits.show(uses)
                      + (uses == 1 ? " reference" : " references");
              // A name can have a hundred thousand uses, so each label is made on demand.
              call.pick(heading, Lists.transform(all, token -> reference(call, found, token)));
            });
  }

  private static Picker.Choice reference(Invocation call, Declaration declaration, Token token) {
    Snapshot snapshot = call.snapshot();
    int start = Math.max(snapshot.lineStart(token.offset()), token.offset() - LONGEST_EXCERPT / 2);
    String line =
        snapshot
            .text(new Extent(start, Math.min(snapshot.text().length(), start + LONGEST_EXCERPT)))
            .lines()
            .findFirst()
            .orElseThrow();
    SourceSpan place = snapshot.source().span(token.offset(), 0);
    Image image =
        token.equals(declaration.token()) ? Icons.of(declaration.role()) : Icons.named("statement");
    return new Picker.Choice(
        place.line() + ":" + place.column() + "  " + line.strip(),
        image,
        () -> call.reveal(Extent.of(token)));
  }

  private static Optional<Declaration> declarationAtCaret(Invocation call) {
    Optional<Optional<Declaration>> answer =
        call.compute(
            cancellation -> call.snapshot().names().declarationAt(call.selection().start()));
    if (answer.filter(Optional::isEmpty).isPresent()) {
      call.editor()
          .getAdapter(IEditorStatusLine.class)
          .setMessage(true, "There is no declared name at the caret.", null);
    }
    return answer.flatMap(found -> found);
  }
}
