package org.insula.ui.city;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.insula.render.Wire;
import org.insula.visibility.Camera;
import org.insula.visibility.Culling;
import org.insula.visibility.GroundOptions;
import org.insula.visibility.Quality;

/** How the viewport culls, colours and marks a city. None of it is saved. */
public final class Drawing {
  private final Signal changed = new Signal();
  private Culling culling = Quality.BALANCED.culling();
  private Optional<Camera> frozen = Optional.empty();
  private Optional<Colouring> colouring = Optional.empty();
  private List<Wire> wires = List.of();

  public Signal changed() {
    return changed;
  }

  public Culling culling() {
    return culling;
  }

  public void setCulling(Culling next) {
    culling = next;
    changed.send();
  }

  /** Returns the camera that culling keeps to, wherever the viewpoint goes. */
  public Optional<Camera> frozen() {
    return frozen;
  }

  public void setFrozen(Optional<Camera> camera) {
    frozen = camera;
    changed.send();
  }

  public Optional<Colouring> colouring() {
    return colouring;
  }

  public void setColouring(Optional<Colouring> next) {
    colouring = next;
    changed.send();
  }

  public List<Wire> wires() {
    return wires;
  }

  public void setWires(List<Wire> next) {
    if (!next.equals(wires)) {
      wires = List.copyOf(next);
      changed.send();
    }
  }

  public void changeGround(UnaryOperator<GroundOptions> change) {
    setCulling(culling.withGround(change.apply(culling.ground())));
  }
}
