package dev.reline.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.app.cli.Main;
import dev.reline.internal.common.limits.Limits;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets in, and what a request cannot make the server do. */
class PageGuardsTest {
  @TempDir static Path folder;
  private static RunningUi ui;
  private static String host;

  @BeforeAll
  static void start() throws IOException {
    Reline.write(SampleLines.chain(), folder.resolve("line.json"));
    ui = new RunningUi(folder, folder.resolve("line.json").toString());
    host = "Host: " + ui.address().getAuthority();
  }

  @AfterAll
  static void end() {
    ui.close();
  }

  @Test
  void theAddressIsLoopbackWithALongKeyThatOpensTheProblem() throws IOException {
    assertThat(ui.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\?key=[0-9a-f]{48}");
    assertThat(raw("GET /api/state?key=" + ui.key(), host))
        .startsWith("HTTP/1.1 200")
        .contains("\"chain\"");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void itListensOnLoopbackOnly() throws IOException {
    String listening = String.format(":%04X [0:]+ 0A ", ui.address().getPort());
    List<String> sockets = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      sockets.addAll(Files.exists(table) ? Files.readAllLines(table) : List.of());
    }
    assertThat(sockets)
        .filteredOn(Pattern.compile(listening).asPredicate())
        .singleElement()
        .asString()
        .contains("0100007F:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PUT /api/files",
        "GET /api/state",
        "POST /api/ask/Hold",
        "POST /api/do/Solve",
        "GET /api/report",
        "GET /api/download/problem.xlsx",
        "GET /api/unknown"
      })
  void noRouteAnswersWithoutTheKey(String request) throws IOException {
    assertThat(raw(request, host)).startsWith("HTTP/1.1 401").doesNotContain("chain");
    assertThat(raw(request + "?key=" + "0".repeat(48), host)).startsWith("HTTP/1.1 401");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: plant.example",
        "Host: 127.0.0.1.plant.example",
        "Origin: http://plant.example",
        "Origin: http://127.0.0.1:1",
        "Origin: null"
      })
  void aForeignHostOrOriginIsRefusedEvenWithTheKey(String header) throws IOException {
    String headers = header.startsWith("Host") ? header : host + "\r\n" + header;
    assertThat(raw("GET /api/state?key=" + ui.key(), headers)).startsWith("HTTP/1.1 403");
  }

  @Test
  void thePageHoldsNoDataAndAllowsOnlyItsOwnScripts() throws IOException {
    assertThat(raw("GET /", host))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'; script-src 'self';", "frame-ancestors 'none'", "nosniff")
        .doesNotContain("chain", ui.key());
    assertThat(raw("GET /app/../WebServer.class?key=" + ui.key(), host)).startsWith("HTTP/1.1 404");
  }

  @Test
  void noRouteTakesAPath() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.csv"), "Task,Time\nA,5\n");
    String path = mine.toString().replace('\\', '/');
    assertThat(ui.tab().attempt("Supply", "{'typed': {'--demand': '" + path + "'}}").get("faults"))
        .isNotEmpty();
    JsonNode view = ui.tab().drop("../../../mine.csv", "Task,Time\nB,7\n".getBytes(UTF_8), "");
    assertThat(view.at("/open/reading/taskFile").asText()).isEqualTo("mine.csv");
    assertThat(mine).hasContent("Task,Time\nA,5\n");
    assertThat(ui.tab().attempt("Resume", "{'id': '../work/chain'}").get("faults")).isNotEmpty();
  }

  @Test
  void anUploadKeepsTheReadersLimit() {
    HttpResponse<String> response =
        ui.tab().send("PUT", "files?name=vast.csv", new byte[(int) Limits.FILE_BYTES + 1]);
    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.body()).contains("over the limit of 128 MiB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "{",
        "[]",
        "{'scenario': 'base', 'settings': {'time': '-1', 'fromPlan': true, 'noNative': false}}",
        "{'tasks': [], 'periods': []}"
      })
  void aMalformedRequestIsAFaultAndChangesNothing(String body) {
    JsonNode before = ui.state();
    for (String route :
        List.of("do/Solve", "do/EditPlan", "do/Pin", "do/Vary", "do/Enter", "ask/Hold")) {
      byte[] json = body.replace('\'', '"').getBytes(UTF_8);
      assertThat(ui.tab().send("POST", route + "?", json).statusCode()).as(route).isEqualTo(422);
    }
    assertThat(ui.state()).isEqualTo(before);
  }

  @Test
  void aPortInUseIsAClearError() {
    StringWriter err = new StringWriter();
    String port = String.valueOf(ui.address().getPort());
    int code =
        Main.execute(
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            "ui",
            "--no-browser",
            "--port",
            port,
            "--folder",
            folder.resolve("other").toString());
    assertThat(code).isEqualTo(2);
    assertThat(err.toString()).contains("cannot listen on port " + port);
  }

  /** Java's own client lets no one set Host. */
  private static String raw(String request, String headers) throws IOException {
    try (Socket socket = new Socket(ui.address().getHost(), ui.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
