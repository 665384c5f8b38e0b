package dev.reline.internal.formats.problem.source;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.InvalidInputException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** The content of a file, read once, so that a pipe serves as well. */
public final class InputFile {
  /** How much of a file {@link #head} returns. */
  public static final int HEAD_BYTES = 1 << 16;

  private static final int LINE_BYTES = 4 << 20;

  private final Path path;
  private final byte[] bytes;

  public InputFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  public static InputFile read(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(name, "", "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) <= Limits.FILE_BYTES) {
        byte[] bytes =
            Files.isRegularFile(path)
                ? Files.readAllBytes(path)
                : in.readNBytes((int) Limits.FILE_BYTES + 1);
        if (bytes.length <= Limits.FILE_BYTES) {
          return new InputFile(path, bytes);
        }
      }
      throw new InvalidInputException(
          name, "", "the file is over the size limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(name, "", "no such file");
    } catch (AccessDeniedException e) {
      throw new InvalidInputException(name, "", "no permission to read the file");
    } catch (IOException e) {
      throw new InvalidInputException(name, "", "cannot read the file: " + e.getMessage());
    }
  }

  /** Returns the path as the user gave it. */
  public String name() {
    return path.toString();
  }

  /** Returns the file's name without folder and extension. */
  public String stem() {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  public boolean hasExtension(String extension) {
    return name().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** Returns the content, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  public boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  public boolean startsWith(int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != signature[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the text without its byte-order mark. */
  public BufferedReader text(Charset charset) throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  /** Returns the first characters of the text, by which its kind is known. */
  public String head(Charset charset) {
    return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), charset).replace("\uFEFF", "");
  }

  /** Refuses a line that no table has, before a reader tries to hold it. */
  public void requireShortLines() {
    int start = 0;
    for (int i = 0; bytes.length > LINE_BYTES && i < bytes.length; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        start = i;
      } else if (i - start > LINE_BYTES) {
        throw refusal("", "a line is over the limit of " + (LINE_BYTES >> 20) + " MB");
      }
    }
  }

  public InvalidInputException refusal(String place, String cause) {
    return new InvalidInputException(name(), place, cause);
  }
}
