package org.insula.ui.editors.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.insula.core.policy.WeightPolicy;
import org.insula.lod.weight.Weights;
import org.insula.operations.policy.WeightCensus;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.policy.PolicyForm;

/**
 * The weight policy as it is being dragged, and what it makes of the city. The city itself changes
 * only when the drag ends, so that a drag is one step to undo.
 */
final class Draft {
  private static final int IDLE_MILLISECONDS = 600;

  private final OpenCity city;
  private final PolicyForm form;
  private final Control owner;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Runnable idle = this::end;
  private Weights weights;
  private WeightPolicy policy;
  private String undoLabel = "";
  private Optional<WeightCensus> census = Optional.empty();
  private Optional<Job> weighing = Optional.empty();
  private boolean active;
  private boolean held;

  Draft(Control owner, OpenCity city, PolicyForm form) {
    this.city = city;
    this.form = form;
    this.owner = owner;
    weights = Weights.of(city.state());
    policy = weights.policy();
    form.follow(owner, policies -> revert());
    city.saving().listen(owner, this::end);
    owner.addListener(SWT.Dispose, event -> weighing.ifPresent(Job::cancel));
  }

  WeightPolicy policy() {
    return policy;
  }

  /** Returns the latest count, which follows the policy a moment later. */
  Optional<WeightCensus> census() {
    return census;
  }

  /** Returns the count of the city as it now is, unless a drag or a job is under way. */
  Optional<WeightCensus> settled() {
    return census.filter(known -> isCurrent(known) && policy.equals(form.policies().weights()));
  }

  /** Tells of each new policy and each new census. */
  void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** The city is weighed only while the page shows. */
  void setActive(boolean value) {
    end();
    active = value;
    weigh();
  }

  /** Makes the changes between a press on a control and its release one step. */
  void holdWith(Control control) {
    control.addListener(SWT.MouseDown, event -> held = true);
    control.addListener(SWT.MouseUp, event -> end());
  }

  /** Shows a change. Made by the keys or the wheel, it is applied when they rest. */
  void change(String label, UnaryOperator<WeightPolicy> change) {
    if (form.attempt(() -> policy = change.apply(policy))) {
      undoLabel = label;
      weigh();
      listeners.forEach(Runnable::run);
    } else {
      policy = form.policies().weights();
      weigh();
    }
    owner.getDisplay().timerExec(held ? -1 : IDLE_MILLISECONDS, idle);
  }

  private void end() {
    held = false;
    if (!owner.isDisposed()) {
      if (!policy.equals(form.policies().weights())) {
        form.commitWeights(undoLabel, present -> policy);
      }
      revert();
    }
  }

  private void revert() {
    policy = form.policies().weights();
    weigh();
    listeners.forEach(Runnable::run);
  }

  private boolean isCurrent(WeightCensus known) {
    return known.weights().city() == city.state() && known.weights().policy().equals(policy);
  }

  /** Changes that come while a job runs are gathered into one more. */
  private void weigh() {
    if (!active || weighing.isPresent() || census.filter(this::isCurrent).isPresent()) {
      return;
    }
    Weights before = weights;
    CityState state = city.state();
    WeightPolicy wanted = policy;
    weighing =
        Optional.of(
            city.start(
                "Weighing the city",
                progress ->
                    new WeightCensus(
                        (before.city() == state ? before : before.update(state)).under(wanted),
                        progress),
                this::publish,
                failure -> {
                  weighing = Optional.empty();
                  Work.tell("Weighing the city", failure);
                }));
  }

  private void publish(WeightCensus counted) {
    weighing = Optional.empty();
    if (!owner.isDisposed()) {
      weights = counted.weights();
      census = Optional.of(counted);
      weigh();
      listeners.forEach(Runnable::run);
    }
  }
}
