package org.insula.ui.commands;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;

/** Makes again the edit that was last taken back. */
public final class Redo extends StackHandler {
  public Redo() {
    super("&Redo");
  }

  @Override
  Optional<Command> next(CommandStack stack) {
    return Optional.ofNullable(stack.getRedoCommand());
  }

  @Override
  void step(CommandStack stack) {
    stack.redo();
  }
}
