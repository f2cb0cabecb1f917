package org.insula.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * The main class. Its first argument is {@code command}, {@code workbench} or {@code rehearsal}.
 * The start script names the folders, in the properties {@code insula.home}, {@code .cache}, {@code
 * .state} and {@code .dropins}.
 */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) throws Exception {
    boolean workbench = arguments[0].equals("workbench");
    if (arguments[0].equals("rehearsal")) {
      System.setProperty("insula.rehearsal", folder("cache").resolve("trial").toString());
    }
    try {
      configure(workbench);
    } catch (IOException fault) {
      System.err.println("insula: cannot prepare the start in " + folder("cache") + ": " + fault);
      System.exit(1);
    }
    EclipseStarter.run(Arrays.copyOfRange(arguments, 1, arguments.length), null);
    int code = Integer.getInteger(EclipseStarter.PROP_EXITCODE, 0);
    String message = System.getProperty(EclipseStarter.PROP_EXITDATA, "");
    if (code != 0 && !message.isBlank()) {
      System.err.println("insula: " + message.strip());
    }
    System.exit(code == 0 || code == 2 ? code : 1);
  }

  private static void configure(boolean workbench) throws IOException {
    Path home = folder("home");
    Properties settings = new Properties();
    try (Reader in = Files.newBufferedReader(home.resolve("configuration/config.ini"))) {
      settings.load(in);
    }
    Path configuration =
        new Configuration(
                home, workbench, Dropin.findIn(List.of(folder("dropins"), home.resolve("dropins"))))
            .makeIn(folder("cache"));
    settings.put("osgi.install.area", url(home));
    settings.put("osgi.syspath", configuration.toString());
    settings.put("osgi.framework", url(home) + settings.getProperty("osgi.framework").substring(5));
    settings.put("osgi.configuration.area", url(configuration));
    settings.put(
        "org.eclipse.equinox.simpleconfigurator.configUrl", url(configuration) + "bundles.info");
    if (workbench) {
      settings.put("osgi.instance.area", url(folder("state").resolve("workspace")));
    } else {
      // A command has no workspace, so several can run at once.
      settings.put("osgi.instance.area", "@none");
      settings.put("osgi.logfile", folder("state").resolve("commands.log").toString());
      settings.put("eclipse.application", "org.insula.cli.application");
      settings.remove("eclipse.product");
    }
    settings.forEach(System.getProperties()::putIfAbsent);
  }

  private static Path folder(String name) {
    return Path.of(System.getProperty("insula." + name)).toAbsolutePath();
  }

  /** Equinox expects a folder's URL with nothing escaped. */
  private static String url(Path folder) {
    return "file:" + folder.toUri().getPath().replaceFirst("/?$", "/");
  }
}
