package dev.reline.internal.formats.problem.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the encoding of a text file. */
public final class Encodings {
  private static final int SAMPLE_BYTES = 1 << 16;

  private Encodings() {}

  /** Returns the Unicode encoding that the file marks or fits, if any. */
  public static Optional<Charset> unicode(InputFile file) {
    byte[] bytes = file.bytes();
    if (file.startsWith(0xff, 0xfe, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (file.startsWith(0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (file.startsWith(0xff, 0xfe) || mostlyZero(bytes, 1)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (file.startsWith(0xfe, 0xff) || mostlyZero(bytes, 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.of(StandardCharsets.UTF_8).filter(charset -> fits(file, charset));
  }

  /** Returns the Unicode encoding, or else the likeliest code page. */
  public static Charset detect(InputFile file) {
    return unicode(file).orElseGet(() -> codePages(file).get(0));
  }

  /** Returns the legacy code pages in which the file is valid, the likeliest first. */
  public static List<Charset> codePages(InputFile file) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(file.bytes(), 0, Math.min(file.bytes().length, SAMPLE_BYTES));
    detector.dataEnd();
    // On a few accented letters the detector takes Western text for Cyrillic, Greek or Hebrew.
    Stream<String> detected =
        hasForeignWord(file.bytes())
            ? Stream.ofNullable(detector.getDetectedCharset())
            : Stream.empty();
    Stream<String> usual =
        Stream.of(
            "windows-1252",
            "windows-1254",
            "windows-1250",
            "x-windows-949",
            "windows-31j",
            "GB18030",
            "Big5",
            "windows-1251",
            "x-MacRoman",
            "IBM850",
            "ISO-8859-1");
    return Stream.concat(detected, usual)
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .distinct()
        .filter(charset -> fits(file, charset))
        .toList();
  }

  /** Tells whether every byte of the file is valid in an encoding. */
  public static boolean fits(InputFile file, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(file.bytes());
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static boolean hasForeignWord(byte[] bytes) {
    int run = 0;
    for (int i = 0; i < Math.min(bytes.length, SAMPLE_BYTES) && run < 4; i++) {
      run = bytes[i] < 0 ? run + 1 : 0;
    }
    return run == 4;
  }

  /** Digits and separators in UTF-16 put a zero in every second byte, and only there. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, 4096) / 2;
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      zeros += bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0 ? 1 : 0;
    }
    return zeros * 3 > pairs;
  }
}
