package org.modewright.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Point;
import org.modewright.machine.layout.Size;
import org.modewright.machine.picture.Picture;
import org.modewright.machine.picture.Svg;
import org.modewright.machine.picture.Theme;
import org.modewright.ui.files.Destination;

/** Saves the whole picture, on white and without highlights. Call on the UI thread. */
enum PictureExport {
  SVG,
  PNG;

  private static final double PNG_SCALE = 2;
  private static final Size LARGEST_PNG = new Size(6000, 6000);

  /** Asks where to, suggesting a place beside the specification. */
  void ask(Shell shell, Picture picture, IFile specification) {
    Destination.ask(
            shell,
            "Export Mode Diagram as " + name(),
            specification,
            name().toLowerCase(Locale.ROOT))
        .ifPresent(file -> job(picture, file).schedule());
  }

  Job job(Picture picture, Path file) {
    Destination.Content bytes =
        switch (this) {
          case SVG -> () -> Svg.of(picture).getBytes(UTF_8);
          case PNG -> {
            ImageData pixels = pixels(picture);
            yield () -> png(pixels);
          }
        };
    return Destination.writing(file, bytes);
  }

  private static ImageData pixels(Picture picture) {
    Box page = picture.bounds();
    double scale =
        Math.min(PNG_SCALE, new Size(page.width(), page.height()).scaleToFit(LARGEST_PNG));
    var size = new Size(Math.ceil(page.width() * scale), Math.ceil(page.height() * scale));
    var viewport = new Viewport(new Point(page.x(), page.y()), scale);
    var image = new Image(Display.getCurrent(), (int) size.width(), (int) size.height());
    try {
      var gc = new GC(image);
      try (var painter = new Painter(gc, Theme.LIGHT, viewport, size)) {
        painter.draw(picture);
      } finally {
        gc.dispose();
      }
      return image.getImageData();
    } finally {
      image.dispose();
    }
  }

  private static byte[] png(ImageData pixels) {
    var loader = new ImageLoader();
    loader.data = new ImageData[] {pixels};
    var bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }
}
