package org.modewright.welcome.manual;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** An image that shrinks to the width that it is given. */
final class Picture extends Canvas {
  private final Rectangle full;

  Picture(Composite parent, Image image) {
    super(parent, SWT.NONE);
    full = image.getBounds();
    setBackground(parent.getBackground());
    addPaintListener(
        event -> {
          Point size = computeSize(getSize().x, SWT.DEFAULT, false);
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(image, 0, 0, full.width, full.height, 0, 0, size.x, size.y);
        });
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width = widthHint == SWT.DEFAULT ? full.width : Math.min(widthHint, full.width);
    return new Point(width, full.height * width / full.width);
  }
}
