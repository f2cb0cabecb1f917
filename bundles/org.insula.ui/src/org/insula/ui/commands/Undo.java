package org.insula.ui.commands;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;

/** Takes back the last edit. */
public final class Undo extends StackHandler {
  public Undo() {
    super("&Undo");
  }

  @Override
  Optional<Command> next(CommandStack stack) {
    return Optional.ofNullable(stack.getUndoCommand());
  }

  @Override
  void step(CommandStack stack) {
    stack.undo();
  }
}
