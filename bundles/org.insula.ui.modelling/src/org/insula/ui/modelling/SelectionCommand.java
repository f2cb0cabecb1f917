package org.insula.ui.modelling;

import java.util.function.Consumer;
import org.insula.core.Words;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;

/** Does one thing with the selection. */
public final class SelectionCommand extends ModellerCommand {
  /** What must be selected. */
  private enum Need {
    NOTHING,
    OBJECTS,
    OBJECTS_OR_BLOCKS,
    CLIPPING
  }

  private enum Deed {
    CUT(Need.OBJECTS, Clipboard::cut),
    COPY(Need.OBJECTS, Clipboard::copy),
    PASTE(Need.CLIPPING, Clipboard::paste),
    DUPLICATE(Need.OBJECTS, ObjectCommands::duplicate),
    DELETE(Need.OBJECTS, ObjectCommands::delete),
    SELECT_IN_VIEW(Need.NOTHING, ObjectCommands::selectInView),
    SELECT_CLASS(Need.OBJECTS, ObjectCommands::selectClass),
    SELECT_BLOCK(Need.OBJECTS_OR_BLOCKS, BlockCommands::selectObjects),
    HIDE(Need.OBJECTS, ObjectCommands::hide),
    ISOLATE(Need.OBJECTS, ObjectCommands::isolate),
    SHOW_ALL(Need.NOTHING, ObjectCommands::showAll),
    LOCK(Need.OBJECTS, modeller -> ObjectCommands.lock(modeller, true)),
    UNLOCK(Need.OBJECTS, modeller -> ObjectCommands.lock(modeller, false)),
    UNLOCK_ALL(Need.NOTHING, ObjectCommands::unlockAll),
    DROP(Need.OBJECTS, ObjectCommands::drop),
    REPLACE(Need.OBJECTS, ModelCommands::replace),
    LINE_STREET(Need.OBJECTS, ModelCommands::lineStreet),
    CLEAR_BLOCK(Need.OBJECTS_OR_BLOCKS, BlockCommands::clear),
    FILL_BLOCK(Need.OBJECTS_OR_BLOCKS, BlockCommands::fill);

    private final Need need;
    private final Consumer<Modeller> action;

    Deed(Need need, Consumer<Modeller> action) {
      this.need = need;
      this.action = action;
    }
  }

  @Override
  void run(Modeller modeller) {
    deed().action.accept(modeller);
  }

  @Override
  protected boolean appliesTo(OpenCity city) {
    boolean objects = city.selection().has(Item.OfObject.class);
    return switch (deed().need) {
      case NOTHING -> true;
      case OBJECTS -> objects;
      case OBJECTS_OR_BLOCKS -> objects || city.selection().has(Item.OfBlock.class);
      case CLIPPING -> Clipboard.isFilled();
    };
  }

  private Deed deed() {
    return Words.parse(Deed.class, word());
  }
}
