package dev.reline.internal.exact.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path folder;

  @Test
  void unpacksOnceAndMendsWhatACrashLeft() throws IOException {
    Path cache = unpack("first");
    Files.writeString(cache.resolve("a.so"), "FIRST");
    Files.writeString(cache.resolve("b.so"), "cut");
    Files.writeString(cache.resolve(".part"), "half");

    assertThat(unpack("first")).isEqualTo(cache);
    assertThat(cache.resolve("a.so")).hasContent("FIRST");
    assertThat(cache.resolve("b.so")).hasContent("first");
    assertThat(cache.toFile().list()).containsExactlyInAnyOrder("a.so", "b.so", ".lock");
  }

  @Test
  void anotherReleaseGetsAnotherFolder() throws IOException {
    assertThat(unpack("first")).isNotEqualTo(unpack("other"));
  }

  @Test
  void refusesAFolderThatOthersCanWriteTo() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Files.setPosixFilePermissions(unpack("first"), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThatThrownBy(() -> unpack("first"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("other users");
  }

  private Path unpack(String content) throws IOException {
    Path file = Files.createTempFile(folder, "natives", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      for (String name : List.of("lib/a.so", "lib/b.so", "elsewhere/c.so")) {
        out.putNextEntry(new JarEntry(name));
        out.write(content.getBytes(StandardCharsets.UTF_8));
      }
    }
    try (JarFile jar = new JarFile(file.toFile())) {
      return NativeCache.unpack(jar, "lib/", folder.resolve("cache"));
    }
  }
}
