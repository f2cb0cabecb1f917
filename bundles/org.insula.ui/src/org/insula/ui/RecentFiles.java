package org.insula.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The cities opened last, the newest first. */
public final class RecentFiles {
  private static final String KEY = "recentFiles";
  private static final int KEPT = 9;

  private RecentFiles() {}

  /** Returns those that still exist. */
  public static List<Path> list() {
    String[] names = settings().getArray(KEY);
    return names == null
        ? List.of()
        : Arrays.stream(names).map(Path::of).filter(Files::exists).toList();
  }

  public static void add(Path file) {
    settings()
        .put(
            KEY,
            Stream.concat(Stream.of(file), list().stream())
                .distinct()
                .limit(KEPT)
                .map(Path::toString)
                .toArray(String[]::new));
  }

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RecentFiles.class))
        .getDialogSettings();
  }
}
