package dev.reline.internal.page;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Opens the user's browser. Other users can read a command's arguments, so the browser is given a
 * private file that leads to the address, and not the address with its key.
 */
public final class BrowserOpener implements AutoCloseable {
  private final Path folder;
  private @Nullable Path redirect;

  /** Takes a folder that a confined browser can read too, unlike the temporary one. */
  public BrowserOpener(Path folder) {
    this.folder = folder;
  }

  /** Starts the system's opener, and tells whether there is one. */
  public boolean open(URI address) throws IOException {
    redirect = Files.createTempFile(folder, "open-", ".html");
    Files.writeString(
        redirect,
        "<!DOCTYPE html><title>Reline</title><meta http-equiv=\"refresh\" content=\"0;url="
            + address
            + "\"><a href=\""
            + address
            + "\">Open Reline</a>\n");
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String file = redirect.toAbsolutePath().toString();
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", file)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", file);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException noOpener) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    if (redirect != null) {
      Files.deleteIfExists(redirect);
    }
  }
}
