package org.insula.ui.editors.policy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.insula.core.Refusal;
import org.insula.core.policy.Policies;
import org.insula.core.policy.PolicyFault;
import org.insula.core.policy.WeightPolicy;
import org.insula.operations.policy.PolicyEdits;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Signal;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Ink;
import org.insula.ui.parts.Style;

/**
 * The fields of a page, each named by the path of its value in a policy file. A text is applied on
 * Enter, on leaving it and before a save. A refused one stays, marked, with the reason in view;
 * Escape puts the city's value back.
 */
public final class PolicyForm {

  private static final int NUMBER_WIDTH = 48;

  private final OpenCity city;
  private final Label reason;
  private final Map<String, Control> controls = new LinkedHashMap<>();
  private final Map<String, String> faults = new LinkedHashMap<>();
  private final Signal expecting = new Signal();
  private Optional<Policies> expected = Optional.empty();

  /**
   * What a field stands for.
   *
   * @param undoLabel what Undo calls a change of it
   * @param change reads the field, and any that must agree with it, through this form
   */
  public record Binding(
      String path,
      String undoLabel,
      Function<Policies, String> text,
      UnaryOperator<Policies> change) {}

  /** Adds a row for the reason of a refusal to a page with a grid of one column. */
  public PolicyForm(Composite page, OpenCity city) {
    this.city = city;
    reason = Style.REFUSED.label(page, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(8, 0)
        .hint(40, SWT.DEFAULT)
        .exclude(true)
        .applyTo(reason);
  }

  /** Returns the city's policies, as they will be once the form's changes have had their turn. */
  public Policies policies() {
    return expected.orElseGet(city.state()::policies);
  }

  /** Runs something now and after every edit, undo and redo. */
  public void follow(Control owner, Consumer<Policies> update) {
    update.accept(policies());
    city.edited().listen(owner, () -> update.accept(policies()));
    expecting.listen(owner, () -> update.accept(policies()));
  }

  public Text numberField(Composite row, String tip, Binding binding) {
    Text text = field(row, SWT.RIGHT, binding);
    text.setToolTipText(tip);
    GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(text);
    return text;
  }

  public Text field(Composite row, int style, Binding binding) {
    Text text = new Text(row, SWT.BORDER | style);
    add(binding.path(), text);
    String[] shown = {""};
    Runnable reset =
        () -> {
          shown[0] = binding.text().apply(policies());
          text.setText(shown[0]);
          text.setSelection(text.isFocusControl() ? shown[0].length() : 0);
          forgive(binding.path());
        };
    Runnable enter =
        () -> {
          boolean untouched =
              text.getText().equals(shown[0]) && !faults.containsKey(binding.path());
          if (!untouched && commit(binding.undoLabel(), binding.change()) && !text.isDisposed()) {
            reset.run();
          }
        };
    TextEntry.listen(text, city, enter, reset);
    follow(
        text,
        policies -> {
          if (!binding.text().apply(policies).equals(shown[0])) {
            reset.run();
          }
        });
    return text;
  }

  /** Lets a control be marked when its value is refused. */
  public void add(String path, Control control) {
    controls.put(path, control);
    control.addListener(
        SWT.Dispose,
        event -> {
          controls.remove(path);
          forgive(path);
        });
  }

  public String text(String path) {
    return ((Text) Objects.requireNonNull(controls.get(path))).getText();
  }

  /** Reads 1500, 1,500, 1.5 and 1,5 as they are meant. */
  public double number(String path) {
    String typed = text(path).strip();
    String plain =
        typed.matches("[1-9]\\d{0,2}([, ]\\d{3})+")
            ? typed.replaceAll("[, ]", "")
            : typed.replace(',', '.');
    if (!plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)")) {
      throw new PolicyFault(path, "\"" + typed + "\" is not a number.");
    }
    return Double.parseDouble(plain);
  }

  public int whole(String path) {
    if (number(path) != (int) number(path)) {
      throw new PolicyFault(path, "\"" + text(path) + "\" is not a whole number below 2 billion.");
    }
    return (int) number(path);
  }

  /** Makes a change as one step on the stack, or marks why not and returns false. */
  public boolean commit(String undoLabel, UnaryOperator<Policies> change) {
    return attempt(
        () -> {
          Policies next = change.apply(policies());
          PolicyEdits.checkWording(city.state(), next.weights());
          if (!next.equals(policies())) {
            submit(undoLabel, policies(), next);
          }
        });
  }

  private void submit(String undoLabel, Policies before, Policies next) {
    expected = Optional.of(next);
    Runnable arrived = () -> expected = expected.filter(latest -> latest != next);
    city.edits()
        .run(
            undoLabel,
            (state, progress) -> PolicyEdits.set(state, rebased(before, next, state), undoLabel),
            change -> arrived.run(),
            failure -> {
              arrived.run();
              expecting.send();
              Work.tell(undoLabel, failure);
            });
    expecting.send();
  }

  /** Another page may have changed the other policy meanwhile. */
  private static Policies rebased(Policies before, Policies next, CityState state) {
    Policies present = state.policies();
    return present
        .with(next.weights().equals(before.weights()) ? present.weights() : next.weights())
        .with(next.lod().equals(before.lod()) ? present.lod() : next.lod());
  }

  public boolean commitWeights(String undoLabel, UnaryOperator<WeightPolicy> change) {
    return commit(undoLabel, policies -> policies.with(change.apply(policies.weights())));
  }

  /** Runs something that may be refused, and marks the fields at fault. */
  public boolean attempt(Runnable action) {
    forgive("");
    try {
      action.run();
      return true;
    } catch (Refusal refusal) {
      String path = refusal instanceof PolicyFault fault ? fault.field() : "";
      faults.put("", String.valueOf(refusal.getMessage()));
      controls.forEach(
          (own, control) -> {
            if (own.equals(path) || isPartOf(own, path)) {
              faults.put(own, String.valueOf(refusal.getMessage()));
              faults.remove("");
              control.setBackground(Ink.FAULTY.color());
            }
          });
      showReason();
      return false;
    }
  }

  /** Takes the mark off a field, and off those that were refused together with it. */
  public void forgive(String path) {
    String fault = faults.get(path);
    for (String marked : List.copyOf(faults.keySet())) {
      if (Objects.equals(faults.get(marked), fault)
          && (marked.equals(path) || groupOf(marked).equals(groupOf(path)))) {
        faults.remove(marked);
        Optional.ofNullable(controls.get(marked)).ifPresent(control -> control.setBackground(null));
      }
    }
    showReason();
  }

  private static boolean isPartOf(String own, String group) {
    return own.startsWith(group + ".") && !own.endsWith(".scale");
  }

  private static String groupOf(String path) {
    return path.replaceFirst("(\\.[^.]*\\.share|\\.[^.]*)$", "");
  }

  private void showReason() {
    String text = Work.literal(String.join("\n", faults.values().stream().distinct().toList()));
    if (!reason.isDisposed() && !text.equals(reason.getText())) {
      reason.setText(text);
      Controls.show(reason, !text.isEmpty());
    }
  }
}
