package org.insula.ui.tests;

import java.util.stream.LongStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.modelling.Modeller;
import org.insula.ui.viewport.Pointer;
import org.insula.visibility.Camera;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Works a viewport's mouse and keys, at places in the city. */
record Hand(OpenCity city, Control canvas) {
  static Hand on(OpenCity city) {
    return new Hand(city, Modeller.of(city).orElseThrow().viewport().control().orElseThrow());
  }

  /** Looks down on a place from the south. */
  void lookAt(Vector3dc place, double heightMetres) {
    city.viewpoint()
        .set(Pose.looking(new Vector3d(place).add(0, -0.6 * heightMetres, heightMetres), place));
  }

  /** Runs a modelling command, and waits until the scene and the handles have followed. */
  void run(String command) throws CommandException {
    Desk.run("org.insula.ui.modelling." + command);
    settle();
  }

  void settle() {
    Desk.awaitJobs();
  }

  void select(long... keys) {
    city.selection().set(LongStream.of(keys).mapToObj(Item.OfObject::new).toList(), this);
    settle();
  }

  void click(Vector3dc... places) {
    for (Vector3dc place : places) {
      mouse(SWT.MouseMove, place);
      mouse(SWT.MouseDown, place);
      mouse(SWT.MouseUp, place);
    }
    settle();
  }

  void hold(Vector3dc from, Vector3dc to) {
    mouse(SWT.MouseDown, from);
    mouse(SWT.MouseMove, new Vector3d(from).lerp(to, 0.5));
    mouse(SWT.MouseMove, to);
  }

  void drag(Vector3dc from, Vector3dc to) {
    hold(from, to);
    mouse(SWT.MouseUp, to);
    settle();
  }

  void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    canvas.notifyListeners(SWT.KeyDown, event);
    settle();
  }

  void mouse(int type, Vector3dc place) {
    send(type, place);
    Desk.awaitReadings();
  }

  void send(int type, Vector3dc place) {
    Vector2d at = camera().project(place).orElseThrow();
    Event event = new Event();
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.x = (int) at.x;
    event.y = (int) at.y;
    canvas.notifyListeners(type, event);
  }

  /** Returns the length at a place of so many points of the picture. */
  double metres(double points, Vector3dc place) {
    return points * Pointer.metresPerPoint(camera(), place);
  }

  Camera camera() {
    return Pointer.cameraOf(canvas, city.viewpoint().pose());
  }
}
