package org.insula.ui.city;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.insula.ui.Icon;
import org.jspecify.annotations.Nullable;

/** Names a city file, in a way that the workbench remembers over a restart. */
public final class CityInput extends PlatformObject implements IEditorInput, IPersistableElement {
  private static final String FILE = "file";

  private final Path file;

  public CityInput(Path file) {
    this.file = file;
  }

  public Path file() {
    return file;
  }

  @Override
  public boolean exists() {
    return Files.exists(file);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icon.CITY.descriptor();
  }

  @Override
  public String getName() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return "org.insula.ui.cityInput";
  }

  @Override
  public void saveState(@Nullable IMemento memento) {
    Objects.requireNonNull(memento).putString(FILE, file.toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CityInput input && input.file.equals(file);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }

  /** Makes the input again from what it saved. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(@Nullable IMemento memento) {
      return new CityInput(Path.of(Objects.requireNonNull(memento).getString(FILE)));
    }
  }
}
