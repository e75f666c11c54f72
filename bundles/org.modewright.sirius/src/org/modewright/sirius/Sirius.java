package org.modewright.sirius;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.osgi.framework.Bundle;

/**
 * A Sirius session, and every call into Sirius. Sirius is not on Maven Central, so it cannot be on
 * the compile path, and these calls go by reflection.
 */
record Sirius(Object session) {
  private static final String API = "org.eclipse.sirius.business.api.";
  private static final String UI = "org.eclipse.sirius.ui.business.api.";
  private static final String MODEL = "org.eclipse.sirius.viewpoint.";
  private static final String SESSION = API + "session.Session";
  private static final String SESSION_CLASS =
      "org.eclipse.sirius.business.internal.session.danalysis.DAnalysisSessionImpl";
  private static final String SESSIONS = API + "session.SessionManager";
  private static final String EDITING = UI + "session.IEditingSession";
  private static final String EDITOR = UI + "dialect.DialectEditor";
  private static final String LAYOUT = "org.eclipse.gmf.runtime.diagram.ui.services.layout.";
  private static final String DIALECTS = API + "dialect.DialectManager";

  /** {@code SessionListener.REPLACED}: a model was read again from its file. */
  private static final int REPLACED = 5;

  /** An argument with the exact type of its parameter, since Sirius overloads its methods. */
  private record Typed(Class<?> type, Object value) {}

  static void register(String description) {
    String registry = API + "componentization.ViewpointRegistry";
    call(registry, call(registry, null, "getInstance"), "registerFromPlugin", text(description));
  }

  /** Tells of each session, now and as it is added, and of each that has reloaded a model. */
  static void listen(Consumer<Sirius> added, Consumer<Sirius> reloaded) {
    Class<?> type = type(SESSIONS + "Listener");
    Object listener =
        implement(
            type,
            (proxy, method, arguments) -> {
              if (method.getName().equals("notifyAddSession")) {
                added.accept(new Sirius(arguments[0]));
              } else if (method.getName().equals("notify") && arguments[1].equals(REPLACED)) {
                reloaded.accept(new Sirius(arguments[0]));
              }
              return null;
            });
    ask(SESSIONS, "addSessionsListener", new Typed(type, listener));
    all(Object.class, ask(SESSIONS, "getSessions")).stream().map(Sirius::new).forEach(added);
  }

  /**
   * A GMF layout provider, from a function that gives the work of laying out some nodes, or
   * declines.
   */
  static Object layoutProvider(Function<List<EObject>, Optional<Runnable>> layout) {
    Function<Object, Optional<Runnable>> work =
        nodes ->
            layout.apply(
                all(Object.class, nodes).stream()
                    .map(node -> (EObject) call(LAYOUT + "ILayoutNode", node, "getNode"))
                    .toList());
    String operation = LAYOUT + "ILayoutNodeOperation";
    return implement(
        type(LAYOUT + "ILayoutNodeProvider"),
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "provides" ->
                  type(operation).isInstance(arguments[0])
                      && work.apply(call(operation, arguments[0], "getLayoutNodes")).isPresent();
              case "canLayoutNodes" -> true;
              case "layoutLayoutNodes" -> work.apply(arguments[0]).orElseThrow();
              default -> null;
            });
  }

  /** Opens the session of a representations file, which is created if need be. */
  static Sirius open(URI file, IProgressMonitor monitor) {
    var opened = new Sirius(ask(SESSIONS, "getSession", uri(file), progress(monitor)));
    if (!opened.isOpen()) {
      call(SESSION, opened.session, "open", progress(monitor));
    }
    return opened;
  }

  boolean isOpen() {
    return (Boolean) call(SESSION, session, "isOpen");
  }

  EditingDomain domain() {
    return (EditingDomain) call(SESSION, session, "getTransactionalEditingDomain");
  }

  List<Resource> models() {
    return all(Resource.class, call(SESSION, session, "getSemanticResources"));
  }

  void addModel(URI model, IProgressMonitor monitor) {
    String command = "org.eclipse.sirius.tools.api.command.semantic.AddSemanticResourceCommand";
    execute(create(command, self(), uri(model), progress(monitor)));
  }

  /** Call on the UI thread. */
  void selectViewpoint(String name) {
    String user = UI + "session.UserSession";
    call(user, create(user, self()), "selectViewpoint", text(name));
  }

  List<EObject> diagramsOf(EObject root) {
    return all(EObject.class, ask(DIALECTS, "getRepresentations", object(root), self()));
  }

  /** The kinds of diagram that the selected viewpoints offer for the object. */
  List<EObject> descriptionsFor(EObject root) {
    Object selected =
        call(SESSION, session, "getSelectedViewpoints", new Typed(boolean.class, false));
    var viewpoints = new Typed(Collection.class, selected);
    return all(
        EObject.class,
        ask(DIALECTS, "getAvailableRepresentationDescriptions", viewpoints, object(root)));
  }

  void createDiagram(EObject description, EObject root, String name, IProgressMonitor monitor) {
    var kind = new Typed(type(MODEL + "description.RepresentationDescription"), description);
    String command = API + "dialect.command.CreateRepresentationCommand";
    execute(create(command, self(), kind, object(root), text(name), progress(monitor)));
  }

  /** Call on the UI thread. */
  void openEditor(EObject diagram, IProgressMonitor monitor) {
    var representation = new Typed(type(MODEL + "DRepresentation"), diagram);
    ask(UI + "dialect.DialectUIManager", "openEditor", self(), representation, progress(monitor));
  }

  /** The representations that are open in editors. */
  List<EObject> openDiagrams() {
    return all(
        EObject.class,
        editors().stream().map(editor -> call(EDITOR, editor, "getRepresentation")).toList());
  }

  /** Call on the UI thread. */
  void clearSelections() {
    for (Object editor : editors()) {
      var nothing = new Typed(List.class, List.of());
      ask(
          UI + "dialect.DialectUIManager",
          "setSelection",
          new Typed(type(EDITOR), editor),
          nothing);
    }
  }

  /**
   * Has Sirius do nothing when a file is deleted that the handler accepts. Call again once an
   * editor is open, since the first one replaces the session's policy.
   */
  void handleDeletions(Predicate<Resource> handler) {
    Object usual = call(SESSION, session, "getReloadingPolicy");
    if (!Proxy.isProxyClass(usual.getClass())) {
      Class<?> type = type(API + "session.ReloadingPolicy");
      Object policy =
          implement(
              type,
              (proxy, method, arguments) ->
                  arguments[2].toString().endsWith("DELETED")
                          && handler.test((Resource) arguments[1])
                      ? List.of()
                      : method.invoke(usual, arguments));
      call(SESSION, session, "setReloadingPolicy", new Typed(type, policy));
    }
  }

  /**
   * Saves as soon as no other thread uses the models. Left to itself, Sirius would put the save off
   * until the next change, which is often a reload while the workspace is locked.
   */
  void save(IProgressMonitor monitor) {
    Runnable work =
        () -> {
          Object deferred = call(SESSION_CLASS, session, "isDeferSaveToPostCommit");
          deferSaves(false);
          try {
            call(SESSION, session, "save", progress(monitor));
          } finally {
            deferSaves(deferred);
          }
        };
    call(
        "org.eclipse.emf.transaction.TransactionalEditingDomain",
        domain(),
        "runExclusive",
        new Typed(Runnable.class, work));
  }

  private void deferSaves(Object deferred) {
    call(SESSION_CLASS, session, "setDeferSaveToPostCommit", new Typed(boolean.class, deferred));
  }

  /** Closes the session and its editors, without saving. Call on the UI thread. */
  void close(IProgressMonitor monitor) {
    editing().ifPresent(editing -> call(EDITING, editing, "close"));
    call(SESSION, session, "close", progress(monitor));
  }

  /** The contents of the representations file. */
  Resource representations() {
    return (Resource) call(SESSION, session, "getSessionResource");
  }

  private List<Object> editors() {
    return all(
        Object.class,
        editing().map(editing -> call(EDITING, editing, "getEditors")).orElse(List.of()));
  }

  private Optional<Object> editing() {
    return Optional.ofNullable(ask(UI + "session.SessionUIManager", "getUISession", self()));
  }

  private void execute(Object command) {
    domain().getCommandStack().execute((Command) command);
  }

  private Typed self() {
    return new Typed(type(SESSION), session);
  }

  private static Typed text(String text) {
    return new Typed(String.class, text);
  }

  private static Typed uri(URI uri) {
    return new Typed(URI.class, uri);
  }

  private static Typed object(EObject object) {
    return new Typed(EObject.class, object);
  }

  private static Typed progress(IProgressMonitor monitor) {
    return new Typed(IProgressMonitor.class, monitor);
  }

  private static <T> List<T> all(Class<T> type, Object collection) {
    return ((Collection<?>) collection).stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The handler gets the calls of all methods but {@link Object}'s. */
  private static Object implement(Class<?> type, InvocationHandler handler) {
    Object identity = new Object();
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() != Object.class) {
            return handler.invoke(proxy, method, arguments);
          }
          return method.getName().equals("equals")
              ? proxy == arguments[0]
              : method.invoke(identity, arguments);
        });
  }

  /** Calls a method of a singleton. */
  private static Object ask(String type, String method, Typed... arguments) {
    return call(type, reflect(() -> type(type).getField("INSTANCE").get(null)), method, arguments);
  }

  private static Object call(String type, Object target, String method, Typed... arguments) {
    return reflect(
        () -> type(type).getMethod(method, types(arguments)).invoke(target, values(arguments)));
  }

  private static Object create(String type, Typed... arguments) {
    return reflect(
        () -> type(type).getConstructor(types(arguments)).newInstance(values(arguments)));
  }

  private static Class<?>[] types(Typed[] arguments) {
    return Arrays.stream(arguments).map(Typed::type).toArray(Class<?>[]::new);
  }

  private static Object[] values(Typed[] arguments) {
    return Arrays.stream(arguments).map(Typed::value).toArray();
  }

  private static Class<?> type(String name) {
    // The UI's bundle is asked only for its own classes, so that headless Sirius never starts it.
    Bundle bundle =
        Platform.getBundle(
            name.startsWith(LAYOUT)
                ? "org.eclipse.gmf.runtime.diagram.ui"
                : name.startsWith(UI) ? "org.eclipse.sirius.ui" : "org.eclipse.sirius");
    if (bundle == null) {
      throw new IllegalStateException("Sirius is not installed.");
    }
    return reflect(() -> bundle.loadClass(name));
  }

  private static <T> T reflect(Callable<T> work) {
    try {
      return work.call();
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (Exception e) {
      throw new IllegalStateException("This version of Sirius is not supported: " + e, e);
    }
  }
}
