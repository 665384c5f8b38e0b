import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the licence texts for the archives: that of each licence which the notices name, from the
 * SPDX list, and the licence and notice files that each library's jar carries.
 */
public final class LicenceTexts {
  private static final Pattern NAMED = Pattern.compile("licenses/([^/\\n]+?)\\.txt");
  private static final Pattern CARRIED =
      Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice)[^/.]*(\\.txt|\\.md)?");

  private LicenceTexts() {}

  /** Takes the notices and the jar of the SPDX list. The libraries are on the class path. */
  public static void main(String[] args) throws IOException {
    Path notices = Path.of(args[0]);
    Path texts = Files.createDirectories(notices.resolveSibling("licenses"));
    try (ZipFile list = new ZipFile(args[1])) {
      for (MatchResult named : NAMED.matcher(Files.readString(notices)).results().toList()) {
        Files.writeString(texts.resolve(named.group(1) + ".txt"), text(list, named.group(1)));
      }
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (Files.isRegularFile(jar)) {
        copyCarried(jar, texts.resolve(jar.getFileName().toString().replace(".jar", "")));
      }
    }
  }

  private static String text(ZipFile list, String id) throws IOException {
    ZipEntry entry = list.getEntry("resources/stdlicenses/" + id + ".json");
    if (entry == null) {
      throw new IOException(
          "\"" + id + "\" is no SPDX id; give it one in app/src/assembly/licence-names.txt");
    }
    try (InputStream json = list.getInputStream(entry)) {
      return new ObjectMapper().readTree(json).required("licenseText").asText();
    }
  }

  private static void copyCarried(Path jar, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && CARRIED.matcher(entry.getName()).matches()) {
          String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
          try (InputStream text = zip.getInputStream(entry)) {
            Files.write(Files.createDirectories(folder).resolve(name), text.readAllBytes());
          }
        }
      }
    }
  }
}
