package dev.reline.internal.page.open;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.read.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UploadsTest {
  @Test
  void everyExampleReadsWithNoChoiceAndShowsItsSheets() throws IOException {
    try (Uploads uploads = new Uploads(arguments -> ReadOptions.defaults())) {
      for (Example example : Example.ALL) {
        Example.load(example.id(), uploads);
        assertThat(uploads.loaded()).as(example.id()).isPresent();
        assertThat(uploads.view().sheets().get(0).roles()).containsValue("time");
        assertThat(uploads.view().sheets())
            .extracting(SheetPreview::file)
            .containsAll(example.files());
      }
    }
  }

  @Test
  void aFaultFarDownIsInThePreviewUnderTheFilesOwnName() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 200)
            .mapToObj(i -> "T" + i + "," + (i == 150 ? "soon" : "5"))
            .collect(Collectors.joining("\n", "Task,Time\n", "\n"));
    try (Uploads uploads = new Uploads(arguments -> ReadOptions.defaults())) {
      uploads.put(Optional.empty(), "long.csv", new ByteArrayInputStream(rows.getBytes(UTF_8)), "");
      ReadingView.FaultView fault = uploads.view().faults().get(0);
      assertThat(fault.text()).startsWith("long.csv: row 151");
      assertThat(fault.cell()).isEqualTo(new SheetPreview.CellAddress("long.csv", "", 151, 1));
      assertThat(uploads.view().sheets().get(0).rows())
          .extracting(SheetPreview.PreviewRow::number)
          .contains(1, 151)
          .doesNotContain(150);
    }
  }
}
