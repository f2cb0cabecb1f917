package org.insula.ui.wizards;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.insula.core.LonLat;
import org.insula.core.Refusal;
import org.insula.operations.Cities;
import org.insula.ui.Icon;
import org.insula.ui.Work;
import org.insula.ui.parts.Columns;
import org.insula.ui.parts.Figures;
import org.insula.urban.ImportRequest;
import org.insula.urban.LayerPreview;

/** Shows each layer's format, system, place and counts, and reads again when a guess is changed. */
final class PreviewPage extends FormPage<PreviewPage.Form> {
  private final SourcesPage sources;
  private final Map<String, String> choices = new HashMap<>();
  private List<LayerPreview> layers = List.of();
  private List<Path> inputs = List.of();
  private String problem = "";

  record Form(Table table, LayerDetails details) {}

  PreviewPage(SourcesPage sources) {
    super(
        "Preview",
        "Nothing has been written yet. Check the place and the counts, then press Finish.");
    this.sources = sources;
  }

  ImportRequest request() {
    return sources.request(choices);
  }

  @Override
  Form createForm(Composite grid) {
    Composite holder = new Composite(grid, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(0, 80).applyTo(holder);
    Table table = new Table(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    Columns.add(table, "Layer", 25, SWT.LEFT);
    Columns.add(table, "Format", 18, SWT.LEFT);
    Columns.add(table, "Reference system", 25, SWT.LEFT);
    Columns.add(table, "Place", 22, SWT.LEFT);
    Columns.add(table, "Objects", 10, SWT.RIGHT);
    LayerDetails details =
        new LayerDetails(
            grid,
            (name, value) -> {
              choices.put(name, value);
              readSoon();
            });
    table.addListener(SWT.Selection, event -> showDetails());
    return new Form(table, details);
  }

  @Override
  void check() {
    if (!problem.isEmpty()) {
      throw new Refusal(problem);
    }
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      if (!inputs.equals(request().inputs())) {
        inputs = request().inputs();
        choices.clear();
      }
      readSoon();
    }
  }

  /** Waits until the event in hand is over, since reading replaces the controls that sent it. */
  private void readSoon() {
    setPageComplete(false);
    Work.later(
        () -> {
          if (!form().table.isDisposed()) {
            read();
          }
        });
  }

  private void read() {
    ImportRequest request = request();
    boolean cancelled = false;
    layers = List.of();
    try {
      layers = Work.await(getContainer(), "Reading", progress -> Cities.preview(request, progress));
      problem =
          layers.stream()
              .map(LayerPreview::problem)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
    } catch (RuntimeException e) {
      cancelled = e instanceof CancellationException;
      problem = cancelled ? "" : Work.describe(e);
    }
    showLayers();
    validate();
    if (cancelled) {
      setMessage("The preview was cancelled. Finish imports without one.", WARNING);
    }
  }

  private void showLayers() {
    Table table = form().table;
    int chosen = Math.max(0, Math.min(table.getSelectionIndex(), layers.size() - 1));
    table.removeAll();
    for (LayerPreview layer : layers) {
      TableItem item = new TableItem(table, SWT.NONE);
      String file = layer.file().substring(layer.file().lastIndexOf('/') + 1);
      item.setText(
          new String[] {
            file.startsWith(layer.layer().name()) ? file : file + ": " + layer.layer().name(),
            layer.format(),
            layer.system().isEmpty() ? "none" : layer.system(),
            layer.place().map(PreviewPage::place).orElse(""),
            layer.use().isEmpty()
                ? Figures.count(layer.counts().values().stream().mapToLong(Long::longValue).sum())
                : ""
          });
      item.setImage(
          (layer.problem().isEmpty()
                  ? layer.warnings().isEmpty() ? Icon.DRAWN : Icon.PROBLEMS
                  : Icon.REJECTED)
              .image());
    }
    table.setSelection(chosen);
    showDetails();
  }

  private void showDetails() {
    int chosen = form().table.getSelectionIndex();
    if (chosen < 0) {
      form().details.showProblem(problem);
    } else {
      form().details.show(layers.get(chosen));
    }
  }

  private static String place(LonLat place) {
    return String.format(
        Locale.ROOT,
        "%.4f° %s, %.4f° %s",
        Math.abs(place.latitude()),
        place.latitude() < 0 ? "S" : "N",
        Math.abs(place.longitude()),
        place.longitude() < 0 ? "W" : "E");
  }
}
