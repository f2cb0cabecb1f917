package org.insula.ui.viewport;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.insula.ui.Work;
import org.insula.ui.city.Frame;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Viewpoint;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;

/** The picture of a city above its sources' credits, or a notice if OpenGL cannot draw it. */
public final class Viewport {
  private static final int ADVICE_MILLISECONDS = 400;
  private static final long LOSSES_APART_NANOS = 10_000_000_000L;
  private static final String FLYING =
      "Drag: orbit · Right drag: pan · Wheel: zoom · W A S D Q E: fly";
  private static final String WALKING = "W A S D: walk · Shift: run · Drag: look around";

  private final OpenCity city;
  private final Viewpoint viewpoint;
  private final Composite holder;
  private final ViewTool tool;
  private Optional<CityCanvas> canvas = Optional.empty();
  private Optional<ViewInput> input = Optional.empty();
  private Shell shell;
  private long lastLossNanos = System.nanoTime() - LOSSES_APART_NANOS;

  public Viewport(Composite parent, OpenCity city, ViewTool tool) {
    this(parent, city, city.viewpoint(), tool);
  }

  /** Only the frames of the city's own viewpoint are reported to the other parts. */
  Viewport(Composite parent, OpenCity city, Viewpoint viewpoint, ViewTool tool) {
    this.tool = tool;
    this.city = city;
    this.viewpoint = viewpoint;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 0, 0, 3)
        .spacing(8, 3)
        .applyTo(area);
    holder = new Composite(area, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(0, 0).applyTo(holder);
    Label hint = Style.QUIET.label(area, FLYING);
    GridDataFactory.fillDefaults()
        .indent(6, 0)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(hint);
    Label credits = Style.QUIET.label(area, SWT.RIGHT);
    Runnable credit =
        () -> {
          String text = Work.literal(String.join(" · ", city.state().credits()));
          if (!text.equals(credits.getToolTipText())) {
            credits.setText(Figures.oneLine(text) + "  ");
            credits.setToolTipText(text);
            area.layout();
          }
        };
    credit.run();
    city.sceneChanged().listen(area, credit);
    Runnable advise =
        () -> {
          String text =
              city.lastFrame()
                  .flatMap(Frame::shortfall)
                  .map(sentence -> "⚠ " + sentence)
                  .orElse(viewpoint.isWalking() ? WALKING : FLYING);
          if (!text.equals(hint.getText())) {
            hint.setText(text);
            hint.setToolTipText(text);
          }
        };
    viewpoint.modeChanged().listen(area, advise);
    city.frameDrawn().listenEvery(ADVICE_MILLISECONDS, area, advise);
    shell = holder.getShell();
    createCanvas();
    holder.addListener(SWT.Dispose, event -> canvas.ifPresent(CityCanvas::close));
    // A canvas loses its context when its part is moved to another window.
    area.addListener(
        SWT.Resize,
        event -> {
          if (holder.getShell() != shell) {
            shell = holder.getShell();
            createCanvas();
          }
        });
  }

  public void setFocus() {
    holder.setFocus();
  }

  /** Call this when the tool's sketch or cursor has changed. */
  public void showTool() {
    canvas.ifPresent(CityCanvas::changed);
    input.ifPresent(ViewInput::showCursor);
  }

  /** Returns the control that takes mouse and keys, unless OpenGL failed. */
  public Optional<Control> control() {
    return canvas.map(CityCanvas::control);
  }

  /** Draws the present view, and returns it. */
  public Optional<BufferedImage> picture() {
    return canvas.map(CityCanvas::picture);
  }

  private void createCanvas() {
    clear();
    try {
      CityCanvas made = new CityCanvas(holder, city, viewpoint, tool, this::recoverLater);
      input = Optional.of(new ViewInput(made.control(), city, viewpoint, tool));
      input.ifPresent(ViewInput::listen);
      canvas = Optional.of(made);
      holder.layout();
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  /** The failed canvas is still painting, and may fail again before it is replaced. */
  private void recoverLater(Throwable failure) {
    Optional<CityCanvas> failed = canvas;
    Work.later(
        () -> {
          if (holder.isDisposed() || !canvas.equals(failed)) {
            return;
          }
          if (failure instanceof CityCanvas.LostContext
              && System.nanoTime() - lastLossNanos > LOSSES_APART_NANOS) {
            lastLossNanos = System.nanoTime();
            createCanvas();
          } else {
            fail(failure);
          }
        });
  }

  private void fail(Throwable failure) {
    if (!holder.isDisposed()) {
      clear();
      Notice.show(
          holder,
          "There is no 3D view",
          Work.describe(failure) + "\n\nYou can still browse, edit, save, import and export.",
          this::createCanvas);
      holder.layout(true, true);
    }
  }

  private void clear() {
    canvas.ifPresent(CityCanvas::close);
    canvas = Optional.empty();
    input = Optional.empty();
    for (Control child : holder.getChildren()) {
      child.dispose();
    }
  }
}
