package dev.reline.internal.exact.ortools;

import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads the native libraries of OR-Tools, once and on demand. */
public final class Natives {
  private static final String LIBRARY = "jniortools";

  /** Windows does not look for a library's dependencies beside it, so they are loaded first. */
  private static final List<String> WINDOWS_FIRST =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static final Optional<String> FAILURE = load();

  private Natives() {}

  /** Loads the libraries if that was not tried yet; returns why they cannot be used, if so. */
  public static Optional<String> unavailable() {
    return FAILURE;
  }

  private static Optional<String> load() {
    try {
      System.loadLibrary(LIBRARY);
      OrToolsVersion.getMajorNumber();
      return Optional.empty();
    } catch (UnsatisfiedLinkError notOnLibraryPath) {
      return loadFromJar();
    }
  }

  private static Optional<String> loadFromJar() {
    String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL resource =
        Natives.class.getClassLoader().getResource(folder + System.mapLibraryName(LIBRARY));
    if (resource == null) {
      return Optional.of(
          "OR-Tools has no native library here for "
              + Platform.RESOURCE_PREFIX
              + "; install the Reline archive for this platform, or use --engine timefold");
    }
    List<String> failures = new ArrayList<>();
    for (String root : cacheRoots()) {
      try {
        if (!(resource.openConnection() instanceof JarURLConnection jar)) {
          throw new IOException(resource + " is not in a jar");
        }
        jar.setUseCaches(false);
        try (var archive = jar.getJarFile()) {
          loadFrom(NativeCache.unpack(archive, folder, Path.of(root).toAbsolutePath()));
        }
        return Optional.empty();
      } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
        failures.add(root + " (" + e.getMessage() + ")");
      }
    }
    return Optional.of(
        "the native library of OR-Tools could not be loaded from "
            + String.join(" or ", failures)
            + "; set RELINE_CACHE to a writable folder with 100 MB free from which programs may run,"
            + " or use --engine timefold");
  }

  private static void loadFrom(Path folder) {
    for (String name : Platform.isWindows() ? WINDOWS_FIRST : List.<String>of()) {
      Path file = folder.resolve(System.mapLibraryName(name));
      if (Files.exists(file)) {
        System.load(file.toString());
      }
    }
    System.load(folder.resolve(System.mapLibraryName(LIBRARY)).toString());
    OrToolsVersion.getMajorNumber();
  }

  /** Returns the folders to try, the user's own first. */
  private static List<String> cacheRoots() {
    List<String> roots = new ArrayList<>();
    variable("RELINE_CACHE").ifPresent(roots::add);
    variable(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME")
        .or(() -> variable("HOME").map(home -> home + "/.cache"))
        .ifPresent(cache -> roots.add(cache + "/reline"));
    String own = "/reline-" + System.getProperty("user.name").replaceAll("\\W", "_");
    roots.add(System.getProperty("java.io.tmpdir") + own);
    if (!Platform.isWindows()) {
      roots.add("/var/tmp" + own);
    }
    return roots;
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }
}
