package org.insula.ui.wizards;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.insula.core.Refusal;
import org.insula.ui.Icon;
import org.insula.ui.Work;
import org.jspecify.annotations.Nullable;

/** A wizard page that is complete for as long as its fields can be read without a refusal. */
abstract class FormPage<F> extends WizardPage {
  private Optional<F> form = Optional.empty();

  FormPage(String title, String description) {
    super(title, title, Icon.LOGO.descriptor());
    setDescription(description);
  }

  /** Makes the fields, in a grid of three columns. */
  abstract F createForm(Composite grid);

  /** Throws a refusal that says what is amiss. */
  abstract void check();

  F form() {
    return form.orElseThrow();
  }

  @Override
  public final void createControl(@Nullable Composite parent) {
    Composite grid = Fields.grid(Objects.requireNonNull(parent));
    setControl(grid);
    form = Optional.ofNullable(createForm(grid));
    validate();
    // A page does not open with a complaint.
    setErrorMessage(null);
  }

  void watch(Widget... fields) {
    for (Widget field : fields) {
      field.addListener(SWT.Modify, event -> validate());
    }
  }

  void validate() {
    if (form.isEmpty()) {
      return;
    }
    try {
      setMessage(null);
      check();
      setErrorMessage(null);
      setPageComplete(true);
    } catch (Refusal refusal) {
      setErrorMessage(Work.literal(refusal.getMessage()));
      setPageComplete(false);
    }
  }
}
