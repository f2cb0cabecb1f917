package org.insula.ui.viewport;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.insula.scene.Pick;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.PointTool;
import org.insula.ui.city.Viewpoint;

/**
 * Deals out a canvas's mouse and keys: to an editor's {@link PointTool} if there is one, else to
 * the viewport's tool, and what that leaves to navigating and selecting.
 */
final class ViewInput {
  private static final int CLICK_SLACK_POINTS = 4;
  private static final int MENU_BUTTON = 3;

  private final Control canvas;
  private final OpenCity city;
  private final Viewpoint viewpoint;
  private final ViewTool own;
  private final MouseNavigation navigation;
  private final KeyNavigation keys;
  private final InputQueue queue;
  private Optional<Press> press = Optional.empty();
  private boolean dragged;

  private record Press(int x, int y, int button, boolean grabbed) {}

  /** Gives a {@link PointTool} the points that are clicked. */
  private record Points(OpenCity city, PointTool tool) implements ViewTool {
    @Override
    public boolean click(Pointer pointer) {
      city.pointing().pick(pointer.ray()).map(Pick::point).ifPresent(tool::click);
      return true;
    }

    @Override
    public boolean finish() {
      tool.finish();
      return true;
    }

    @Override
    public boolean cancel() {
      tool.cancel();
      return true;
    }

    @Override
    public int cursor() {
      return SWT.CURSOR_CROSS;
    }
  }

  ViewInput(Control canvas, OpenCity city, Viewpoint viewpoint, ViewTool own) {
    this.canvas = canvas;
    this.city = city;
    this.viewpoint = viewpoint;
    this.own = own;
    navigation = new MouseNavigation(canvas, city, viewpoint);
    keys = new KeyNavigation(canvas, city, viewpoint);
    queue = new InputQueue(canvas, city.pointing());
  }

  void listen() {
    keys.listen();
    onMouse(SWT.MouseDown, (event, at) -> queue.add(() -> press(event, at)));
    onMouse(
        SWT.MouseMove,
        (event, at) ->
            queue.move(
                () -> press.ifPresentOrElse(from -> drag(from, event, at), () -> hover(at))));
    onMouse(SWT.MouseUp, (event, at) -> queue.add(() -> aim(at), () -> release(at)));
    canvas.addListener(SWT.MouseDoubleClick, event -> queue.add(() -> doubleClick(event)));
    canvas.addListener(SWT.MouseVerticalWheel, navigation::zoom);
    canvas.addListener(SWT.MouseExit, event -> queue.add(this::leave));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail == SWT.MENU_KEYBOARD) {
            tool().showMenu();
          }
        });
    city.drawing().changed().listen(canvas, this::showCursor);
  }

  void showCursor() {
    canvas.setCursor(canvas.getDisplay().getSystemCursor(tool().cursor()));
  }

  private ViewTool tool() {
    return city.drawing().tool().<ViewTool>map(tool -> new Points(city, tool)).orElse(own);
  }

  /** The pointer is that of the event's own moment, however long the event waits. */
  private void onMouse(int type, BiConsumer<Event, Pointer> listener) {
    canvas.addListener(
        type, event -> listener.accept(event, Pointer.of(canvas, viewpoint.pose(), event)));
  }

  private void leave() {
    city.setCursor(Optional.empty());
    if (press.isEmpty()) {
      tool().hover(Optional.empty());
    }
  }

  /** Asks for all that a click may need. */
  private void aim(Pointer pointer) {
    if (press.isPresent() && !dragged) {
      city.pointing().pick(pointer.ray());
      tool().hover(Optional.of(pointer));
    }
  }

  private void hover(Pointer pointer) {
    city.setCursor(city.probe().seen(pointer.ray()).map(Pick::point));
    tool().hover(Optional.of(pointer));
  }

  private void press(Event event, Pointer pointer) {
    canvas.setFocus();
    // Another button calls a drag off.
    if (press.filter(Press::grabbed).isPresent()) {
      tool().cancel();
      press = Optional.empty();
      return;
    }
    boolean grabbed = event.button == 1 && tool().grab(pointer);
    if (!grabbed) {
      navigation.press(event);
    }
    press = Optional.of(new Press(event.x, event.y, event.button, grabbed));
    dragged = false;
  }

  private void drag(Press from, Event event, Pointer pointer) {
    dragged |= Math.abs(event.x - from.x) + Math.abs(event.y - from.y) > CLICK_SLACK_POINTS;
    if (dragged && from.grabbed) {
      tool().drag(pointer);
    } else if (dragged) {
      navigation.drag(event);
    }
  }

  private void release(Pointer pointer) {
    Optional<Press> ended = press;
    press = Optional.empty();
    ended.ifPresent(
        from -> {
          if (from.grabbed && dragged) {
            tool().drop();
          } else if (!dragged) {
            click(from, pointer);
          }
        });
  }

  private void click(Press from, Pointer pointer) {
    if (from.grabbed) {
      tool().cancel();
    }
    if (from.button == 1 && !tool().click(pointer)) {
      new Picking(city).select(pointer);
    } else if (from.button == MENU_BUTTON && city.drawing().tool().isEmpty()) {
      new Picking(city).selectForMenu(pointer);
      own.showMenu();
    }
  }

  private void doubleClick(Event event) {
    if (event.button == 1) {
      if (press.filter(Press::grabbed).isPresent()) {
        tool().cancel();
      }
      press = Optional.empty();
      if (!tool().finish()) {
        city.measureSelection(viewpoint::frame);
      }
    }
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ESC -> queue.add(this::escape);
      case SWT.CR, SWT.KEYPAD_CR -> queue.add(() -> tool().enter());
      case SWT.BS -> queue.add(() -> tool().stepBack());
      default -> keys.press(event);
    }
  }

  private void escape() {
    press = press.filter(from -> !from.grabbed);
    if (!tool().cancel()) {
      city.selection().set(List.of(), this);
    }
  }
}
