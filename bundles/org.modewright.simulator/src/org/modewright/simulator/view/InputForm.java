package org.modewright.simulator.view;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.modewright.controller.simulation.Valuation;
import org.modewright.controller.trace.Values;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.ui.widgets.Widgets;

/**
 * Where the user sets the inputs of the next step, or in a play its outputs: a box, a list or a
 * number for each.
 */
final class InputForm {
  private final Composite form;
  private final ScrolledComposite scroller;
  private final Label heading;
  private final String role;
  private final Runnable onEdit;
  private final Map<Signal, Supplier<String>> fields = new LinkedHashMap<>();

  /** The role is "Input" or "Output". */
  InputForm(Composite parent, String role, List<Signal> inputs, Runnable onEdit) {
    this.role = role;
    this.onEdit = onEdit;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 2).applyTo(form);
    heading = new Label(form, SWT.NONE);
    heading.setText(
        inputs.isEmpty()
            ? "There are no " + role.toLowerCase(Locale.ROOT) + "s."
            : role + "s of the next step");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(heading);
    inputs.forEach(input -> fields.put(input, field(input)));
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.setMinSize(form.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  /** Puts this text above the fields. */
  void announce(String text) {
    heading.setText(text);
    form.layout();
    scroller.setMinSize(form.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  /** Says what is wrong with the first field that holds no value. */
  Optional<String> mistake() {
    return fields.keySet().stream()
        .filter(input -> valueOf(input).isEmpty())
        .findFirst()
        .map(input -> role + " " + input.name() + " must be " + Values.expected(input) + ".");
  }

  /** The values of the inputs; there must be no mistake. */
  Valuation values() {
    return Valuation.union(
        fields.keySet().stream().map(input -> valueOf(input).orElseThrow()).toList());
  }

  private Optional<Valuation> valueOf(Signal input) {
    return Values.read(input, fields.get(input).get());
  }

  private Supplier<String> field(Signal input) {
    if (input instanceof Signal.Bit) {
      Button box = new Button(form, SWT.CHECK);
      // On GTK, the background that Eclipse's themes give a box in a view hides its tick.
      Widgets.keepUnstyled(box);
      box.setText(input.name());
      GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
      return () -> box.getSelection() ? "1" : "0";
    }
    new Label(form, SWT.NONE).setText(input.name());
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
    if (input instanceof Signal.Enumerated enumerated) {
      Combo list = new Combo(form, SWT.READ_ONLY);
      enumerated.values().forEach(value -> list.add(value.name()));
      list.select(0);
      wide.applyTo(list);
      return list::getText;
    }
    Text number = new Text(form, SWT.BORDER);
    boolean zero = input instanceof Numeric numeric && numeric.code(BigDecimal.ZERO).isPresent();
    number.setText(zero ? "0" : Values.show(input, Set.of()));
    number.setToolTipText(
        "Enter "
            + Values.expected(input)
            + (input instanceof Numeric ? "." : ". Bit 0 is the least significant."));
    number.addModifyListener(event -> onEdit.run());
    wide.applyTo(number);
    return number::getText;
  }
}
