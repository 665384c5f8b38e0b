package dev.reline.internal.workflows.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Locale;

/**
 * File names as UTF-8, whatever the locale. Under cron or in a container the locale is often ASCII,
 * in which Java's strings cannot name other files; its file URIs still hold the real bytes.
 */
public final class FileNames {
  private FileNames() {}

  /** Returns the last part of a path. */
  public static String of(Path file) {
    String path = file.toUri().getPath();
    int end = path.endsWith("/") ? path.length() - 1 : path.length();
    return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
  }

  /** Returns the file of that name in a folder, as an absolute path. */
  public static Path in(Path folder, String name) {
    String base = folder.toUri().toString();
    String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20");
    return Path.of(URI.create(base + (base.endsWith("/") ? "" : "/") + encoded));
  }

  /** Returns a name without its extension. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Returns a name's extension in lower case, without the dot; it may be empty. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }
}
