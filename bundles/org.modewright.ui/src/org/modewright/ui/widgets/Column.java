package org.modewright.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page whose text wraps to its width, and that scrolls if it is then too long. */
public final class Column {
  private final ScrolledComposite scroller;
  private final Composite body;
  private int measuredWidth = -1;

  public Column(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(scroller, SWT.NONE);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event -> {
          if (textWidth() != measuredWidth) {
            measure();
          }
        });
  }

  /** The parent of the page's controls. */
  public Composite body() {
    return body;
  }

  /** Call after changing the controls. */
  public void fit() {
    measure();
    body.layout();
  }

  private void measure() {
    measuredWidth = textWidth();
    scroller.setMinHeight(body.computeSize(measuredWidth, SWT.DEFAULT).y);
  }

  /**
   * Wrapping all text is slow, so it leaves room for the scroll bar and need not start over when
   * that appears.
   */
  private int textWidth() {
    return Math.max(0, scroller.getSize().x - scroller.getVerticalBar().getSize().x);
  }

  /** Scrolls so that a control of the page is at the top. */
  public void scrollTo(Control control) {
    scroller.setOrigin(0, body.toControl(control.toDisplay(0, 0)).y);
  }
}
