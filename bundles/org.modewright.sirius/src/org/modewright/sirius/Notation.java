package org.modewright.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Layout.Route;
import org.modewright.machine.layout.Point;
import org.modewright.machine.layout.Size;
import org.modewright.machine.model.ModeMachine;

/**
 * A diagram, node or edge in GMF's notation model, where Sirius keeps geometry. It is plain EMF.
 */
record Notation(EObject view) {
  private static final String NOTE = "urn:modewright:arrangement";
  private static final String NOTE_KEY = "as";

  /** The type that Sirius gives to the label in the middle of an edge. */
  private static final String CENTRE_LABEL = "6001";

  private static final int SHADOW = 2;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

  static boolean isModeDiagram(EObject representation) {
    return get(representation, "target") instanceof ModeMachine
        && get(representation, "description") instanceof EObject description
        && describesModeDiagram(description);
  }

  static boolean describesModeDiagram(EObject description) {
    return Component.DIAGRAM.equals(get(description, "name"));
  }

  static Optional<Notation> of(EObject representation) {
    return objects(representation, "ownedAnnotationEntries").stream()
        .filter(entry -> "GMF_DIAGRAMS".equals(get(entry, "source")))
        .map(entry -> new Notation((EObject) get(entry, "data")))
        .findFirst();
  }

  boolean drawsModeDiagram() {
    return get(view, "element") instanceof EObject element && isModeDiagram(element);
  }

  List<Notation> nodes() {
    return shown("children");
  }

  List<Notation> edges() {
    return shown("edges");
  }

  Notation source() {
    return new Notation((EObject) get(view, "source"));
  }

  Notation target() {
    return new Notation((EObject) get(view, "target"));
  }

  /** The name of the viewpoint's mapping that made this. */
  String mapping() {
    return (String) get((EObject) get(element(), "actualMapping"), "name");
  }

  /** The part of the machine that this shows. */
  EObject subject() {
    return (EObject) get(element(), "target");
  }

  Box bounds() {
    EObject bounds = (EObject) get(view, "layoutConstraint");
    return new Box(
        (Integer) get(bounds, "x"),
        (Integer) get(bounds, "y"),
        (Integer) get(bounds, "width"),
        (Integer) get(bounds, "height"));
  }

  void setBounds(Box box) {
    EObject bounds = (EObject) get(view, "layoutConstraint");
    setLocation(bounds, new Point(box.x(), box.y()));
    set(bounds, "width", (int) Math.round(box.width()));
    set(bounds, "height", (int) Math.round(box.height()));
  }

  /** Call once both ends have their bounds. */
  void setRoute(Route route) {
    List<Point> points = route.points();
    Box from = source().outline(source().bounds());
    Box to = target().outline(target().bounds());
    setAnchor("sourceAnchor", from, points.get(0));
    setAnchor("targetAnchor", to, points.get(points.size() - 1));
    Point source = anchor("sourceAnchor", from);
    Point target = anchor("targetAnchor", to);
    EObject bends = create("RelativeBendpoints");
    var feature = (EAttribute) bends.eClass().getEStructuralFeature("points");
    String text =
        points.stream()
            .map(point -> "[" + offset(point, source) + ", " + offset(point, target) + "]")
            .collect(Collectors.joining("$"));
    bends.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), text));
    set(view, "bendpoints", bends);
    labelLocation().ifPresent(location -> setLocation(location, Routes.labelOffset(route)));
  }

  /** Where the edge runs between these boxes, with a label of that size; empty if nowhere yet. */
  Optional<Route> route(Box from, Box to, Size label) {
    if (!(get(view, "bendpoints") instanceof EObject bends)) {
      return Optional.empty();
    }
    var feature = (EAttribute) bends.eClass().getEStructuralFeature("points");
    List<Double> offsets =
        numbers(EcoreUtil.convertToString(feature.getEAttributeType(), bends.eGet(feature)));
    int count = offsets.size() / 4;
    if (count < 2) {
      return Optional.empty();
    }
    Point source = anchor("sourceAnchor", source().outline(from));
    Point target = anchor("targetAnchor", target().outline(to));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // A point is given from both ends, and follows each the more the nearer it is to it.
      Point a = source.plus(offsets.get(4 * i), offsets.get(4 * i + 1));
      Point b = target.plus(offsets.get(4 * i + 2), offsets.get(4 * i + 3));
      points.add(a.towards(b, a.distance(b) * i / (count - 1)));
    }
    Point offset =
        labelLocation()
            .map(at -> new Point((Integer) get(at, "x"), (Integer) get(at, "y")))
            .orElse(new Point(0, 0));
    return Optional.of(
        new Route(points, IncrementalLayout.box(Routes.labelCentre(points, offset), label)));
  }

  /** What was noted here, and saved with the diagram. */
  Optional<String> note() {
    return Optional.ofNullable(EcoreUtil.getAnnotation((EModelElement) view, NOTE, NOTE_KEY));
  }

  void setNote(String text) {
    EcoreUtil.setAnnotation((EModelElement) view, NOTE, NOTE_KEY, text);
  }

  /** A container's bounds include its shadow, and its anchors do not. */
  private Box outline(Box bounds) {
    int shadow = get(element(), "ownedElements") == null ? 0 : SHADOW;
    return new Box(bounds.x(), bounds.y(), bounds.width() - shadow, bounds.height() - shadow);
  }

  /** The point of a node that the edge's end is attached to; by default its centre. */
  private Point anchor(String end, Box box) {
    List<Double> shares =
        get(view, end) instanceof EObject anchor ? numbers(get(anchor, "id")) : List.of();
    return shares.size() < 2
        ? box.centre()
        : new Point(box.x() + shares.get(0) * box.width(), box.y() + shares.get(1) * box.height());
  }

  static List<Double> numbers(Object text) {
    return NUMBER
        .matcher(String.valueOf(text))
        .results()
        .map(number -> Double.valueOf(number.group()))
        .toList();
  }

  private Optional<EObject> labelLocation() {
    return objects(view, "children").stream()
        .filter(label -> CENTRE_LABEL.equals(get(label, "type")))
        .map(label -> (EObject) get(label, "layoutConstraint"))
        .findFirst();
  }

  private void setAnchor(String end, Box box, Point at) {
    EObject anchor = create("IdentityAnchor");
    double x = Math.max(0, Math.min(1, (at.x() - box.x()) / box.width()));
    double y = Math.max(0, Math.min(1, (at.y() - box.y()) / box.height()));
    set(anchor, "id", String.format(Locale.ROOT, "(%.4f,%.4f)", x, y));
    set(view, end, anchor);
  }

  /** Leaves out what is hidden, and the notes that a user may have added. */
  private List<Notation> shown(String feature) {
    return objects(view, feature).stream()
        .filter(child -> Boolean.TRUE.equals(get(child, "visible")))
        .map(Notation::new)
        .filter(child -> child.element() != null)
        .filter(child -> get(child.element(), "actualMapping") != null)
        .filter(child -> child.subject() != null && child.subject().eResource() != null)
        .toList();
  }

  private EObject element() {
    return (EObject) get(view, "element");
  }

  private EObject create(String type) {
    return EcoreUtil.create((EClass) view.eClass().getEPackage().getEClassifier(type));
  }

  private static String offset(Point point, Point from) {
    return Math.round(point.x() - from.x()) + ", " + Math.round(point.y() - from.y());
  }

  private static void setLocation(EObject location, Point at) {
    set(location, "x", (int) Math.round(at.x()));
    set(location, "y", (int) Math.round(at.y()));
  }

  private static List<EObject> objects(EObject owner, String feature) {
    return ((List<?>) get(owner, feature)).stream().map(EObject.class::cast).toList();
  }

  /** Null if the object has no such feature. */
  private static Object get(EObject owner, String name) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    return feature == null ? null : owner.eGet(feature);
  }

  private static void set(EObject owner, String name, Object value) {
    owner.eSet(owner.eClass().getEStructuralFeature(name), value);
  }
}
