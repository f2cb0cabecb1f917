package org.insula.io.mesh;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lwjgl.Version;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the jars that the child process needs: this bundle, and LWJGL with its fragments. */
final class ChildClassPath {
  private ChildClassPath() {}

  static String find() {
    Bundle lwjgl = FrameworkUtil.getBundle(Version.class);
    if (lwjgl == null) {
      return System.getProperty("java.class.path");
    }
    List<File> entries = new ArrayList<>(List.of(lwjgl.adapt(File.class)));
    for (BundleWire fragment :
        lwjgl.adapt(BundleWiring.class).getProvidedWires(HostNamespace.HOST_NAMESPACE)) {
      entries.add(fragment.getRequirer().getBundle().adapt(File.class));
    }
    entries.add(FrameworkUtil.getBundle(AssimpChild.class).adapt(File.class));
    // A bundle that is run from a workspace keeps its classes in a folder of their own.
    entries.add(
        new File(AssimpChild.class.getProtectionDomain().getCodeSource().getLocation().getPath()));
    return entries.stream()
        .map(File::getAbsolutePath)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
