package org.insula.ui.editors.lod;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.insula.core.Feature;
import org.insula.core.OwnModels;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.Words;
import org.insula.io.ReadOptions;
import org.insula.lod.ObjectLevel;
import org.insula.operations.Services;
import org.insula.operations.view.LevelPortraits;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Readings;
import org.insula.ui.editors.policy.PolicyButtons;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.urban.edit.LevelModelEdits;
import org.insula.urban.edit.ModelFile;

/** The levels of the selected object, side by side, and the choice of its own models. */
final class LevelStrip {
  private static final int PICTURE_WIDTH = 88;
  private static final int PICTURE_HEIGHT = 96;
  private static final String TASK = "Setting a level's model";

  private final OpenCity city;
  private final Label heading;
  private final Button own;
  private final ScrolledComposite scroller;
  private final Composite cards;
  private final Readings<Long, Optional<Subject>> subjects;
  private Optional<Feature> object = Optional.empty();
  private Optional<Job> drawing = Optional.empty();
  private Optional<Subject> subject = Optional.empty();
  private boolean active;

  /** An object at one revision of its block. */
  private record Subject(long key, long revision) {
    static Optional<Subject> of(CityState state, long key) {
      return state
          .search()
          .object(key)
          .flatMap(row -> state.summary(row.blockKey()))
          .map(block -> new Subject(key, block.revision()));
    }
  }

  private record Portraits(
      Feature object, List<ObjectLevel> levels, List<BufferedImage> pictures) {}

  LevelStrip(Composite parent, OpenCity city) {
    this.city = city;
    subjects = new Readings<>(city, 1, Subject::of, this::follow);
    Composite row = Controls.row(parent, 2);
    heading = Style.HEADING.label(row, SWT.NONE);
    Controls.stretch(heading);
    own =
        Controls.button(
            row,
            "Own Model ▾",
            "Give the object a model of yours for one of its levels",
            this::offerModels);
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    Controls.fill(scroller);
    cards = new Composite(scroller, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(false).margins(8, 2).spacing(4).applyTo(cards);
    scroller.setContent(cards);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    city.selection().listen(cards, this::follow);
    city.edited().listen(cards, this::follow);
    cards.addListener(SWT.Dispose, event -> drawing.ifPresent(Job::cancel));
    showNothing();
  }

  void setActive(boolean value) {
    active = value;
    follow();
  }

  private void follow() {
    List<Long> keys = city.selection().objectKeys();
    if (!active || keys.isEmpty()) {
      follow(Optional.empty());
    } else if (!cards.isDisposed()) {
      subjects.get(keys.get(0)).ifPresent(this::follow);
    }
  }

  private void follow(Optional<Subject> next) {
    CityState state = city.state();
    if (!next.equals(subject)) {
      subject = next;
      drawing.ifPresent(Job::cancel);
      showNothing();
      drawing =
          next.map(
              chosen ->
                  city.start(
                      "Drawing the levels",
                      progress -> portray(state, chosen.key(), progress),
                      made -> {
                        if (subject == next && !cards.isDisposed()) {
                          show(made);
                        }
                      }));
    }
  }

  private static Portraits portray(CityState state, long key, Progress progress) {
    Feature feature = state.feature(key).orElseThrow();
    List<ObjectLevel> levels = ObjectLevel.of(feature, state);
    if (levels.get(0).triangles() == 0) {
      return new Portraits(feature, List.of(), List.of());
    }
    try {
      return new Portraits(
          feature,
          levels,
          LevelPortraits.of(levels, state, PICTURE_WIDTH, PICTURE_HEIGHT, progress));
    } catch (Refusal noOpenGl) {
      return new Portraits(feature, levels, List.of());
    }
  }

  private void showNothing() {
    object = Optional.empty();
    heading.setText("Levels of an object");
    replaceCards(
        () ->
            Style.QUIET.label(
                cards,
                subject.isEmpty()
                    ? "Select an object to see\nits levels side by side."
                    : "Drawing…"));
  }

  private void show(Portraits made) {
    Feature feature = made.object();
    object = Optional.of(feature).filter(drawn -> !made.levels().isEmpty());
    heading.setText(
        Work.literal(Figures.oneLine(feature.name().isEmpty() ? feature.id() : feature.name())));
    replaceCards(
        () -> {
          if (made.levels().isEmpty()) {
            Style.QUIET.label(
                cards,
                "It has no model of its own.\nStreets and areas have the levels of their blocks.");
          }
          for (int at = 0; at < made.levels().size(); at++) {
            addCard(made.levels().get(at), made.pictures().stream().skip(at).findFirst());
          }
        });
  }

  private void replaceCards(Runnable add) {
    Stream.of(cards.getChildren()).forEach(Control::dispose);
    add.run();
    own.setEnabled(object.isPresent());
    scroller.setMinSize(cards.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    cards.layout(true, true);
  }

  private void addCard(ObjectLevel level, Optional<BufferedImage> picture) {
    Composite card = new Composite(cards, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(card);
    picture.ifPresent(
        drawn -> {
          Image image = new Image(card.getDisplay(), toSwt(drawn));
          new Label(card, SWT.NONE).setImage(image);
          card.addListener(SWT.Dispose, event -> image.dispose());
        });
    Style.HEADING.label(card, Words.of(level.kind()));
    String bytes =
        level.bytes() < 1e6
            ? Figures.decimal(level.bytes() / 1e3, 1) + " kB"
            : Figures.decimal(level.bytes() / 1e6, 1) + " MB";
    Style.QUIET
        .label(
            card,
            Figures.count(level.triangles(), "triangle")
                + "\n"
                + bytes
                + "\nerror "
                + Figures.decimal(level.errorMetres(), 2)
                + " m")
        .setFont(Style.small());
  }

  private static ImageData toSwt(BufferedImage picture) {
    int width = picture.getWidth();
    int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    ImageData data =
        new ImageData(width, picture.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }

  private void offerModels() {
    Optional.ofNullable(own.getMenu()).ifPresent(Menu::dispose);
    Feature feature = object.orElseThrow();
    Menu menu = new Menu(own);
    for (OwnModels.Slot slot : OwnModels.Slot.values()) {
      String level = Words.of(slot);
      PolicyButtons.item(
          menu,
          "Use a file as the " + level + " model…",
          () -> askForModel().ifPresent(file -> set(feature, slot, Optional.of(file))));
      PolicyButtons.item(
              menu,
              "Make the " + level + " model automatic",
              () -> set(feature, slot, Optional.empty()))
          .setEnabled(OwnModels.of(feature, slot).isPresent());
    }
    own.setMenu(menu);
    menu.setVisible(true);
  }

  private Optional<Path> askForModel() {
    FileDialog dialog = new FileDialog(own.getShell(), SWT.OPEN);
    dialog.setText("Choose a Model");
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private void set(Feature feature, OwnModels.Slot slot, Optional<Path> file) {
    city.edits()
        .run(
            TASK,
            (state, progress) -> {
              LevelModelEdits edits = new LevelModelEdits(state, progress);
              return file.isEmpty()
                  ? edits.remove(feature.key(), slot)
                  : edits.set(
                      feature.key(),
                      slot,
                      ModelFile.read(file.get(), Services.readers(), ReadOptions.NONE, progress));
            });
  }
}
