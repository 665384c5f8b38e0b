package dev.reline.internal.formats.plan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/** Damaged copies of a plan file. */
final class Mutants {
  private static final List<String> PIECES =
      List.of(
          "",
          "0",
          "-1",
          "99999999999",
          "1e400",
          ".5",
          "null",
          "[]",
          "{",
          "\"",
          ",",
          "\n",
          "\0",
          "\u00ff",
          "Z",
          "<",
          "'");

  private Mutants() {}

  static byte[] of(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
    for (int edits = 1 + random.nextInt(2); edits > 0 && text.length() > 0; edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(40));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(from, text.substring(from, to));
        default ->
            text.replace(from, from + random.nextInt(2), PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  /** Damages a part or two of a workbook, and keeps the archive sound. */
  static byte[] insideZip(byte[] original, Random random) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(original));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] part = in.readAllBytes();
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(random.nextInt(8) == 0 ? of(part, random) : part);
      }
    }
    return bytes.toByteArray();
  }
}
