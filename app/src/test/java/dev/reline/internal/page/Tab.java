package dev.reline.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reline.Reline;
import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;

/** A browser tab without a browser: it sends actions under the version that it last saw. */
public class Tab {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final URI address;
  private final String mark;
  private long version;

  /** Takes the address with its key, and the browser's decimal mark. */
  public Tab(URI address, char decimalMark) {
    this.address = address;
    mark = String.valueOf(decimalMark);
  }

  public long version() {
    return version;
  }

  /** Looks at a step anew, and returns the view. */
  public JsonNode look(String step) {
    return seen(send("GET", "state?period=1&step=" + step, new byte[0])).get("view");
  }

  /** Sends an action, whose JSON is written with single quotes, and returns the answer. */
  public JsonNode attempt(String action, String content) {
    return seen(
        send(
            "POST",
            "do/" + action + "?step=adjust&period=1",
            content.replace('\'', '"').getBytes(UTF_8)));
  }

  /** Sends an action that must be done, and returns the view. */
  public JsonNode act(String action, String content) {
    JsonNode answer = attempt(action, content);
    assertThat(answer.get("faults")).as(action).isEmpty();
    return answer.get("view");
  }

  /** Drops a file outside the boxes, and returns the view. */
  public JsonNode drop(String name, byte[] content, String drop) {
    return seen(send(
            "PUT",
            "files?step=open&drop=" + drop + "&name=" + URLEncoder.encode(name, UTF_8),
            content))
        .get("view");
  }

  /** Drops a problem on the page and opens it. */
  public void open(Problem problem) {
    look("open");
    drop("line.json", ProblemJsonWriter.toBytes(problem), "");
    act("UseFiles", "{}");
  }

  /** Drops a plan on the page, and opens it for the line. */
  public void open(Problem problem, Plan plan, String name) {
    drop(
        name + ".json",
        Work.of(problem, ReportContext.NONE).withPlan(plan, Reline::check).planFile("json", ""),
        "");
    act("OpenPlan", "{}");
  }

  /** Returns the problem in view. */
  public Problem problem() {
    look("");
    return ProblemJsonReader.read(
            new InputFile(Path.of("problem.json"), download("problem.json").getBytes(UTF_8)))
        .build();
  }

  public String download(String file) {
    HttpResponse<String> response = send("GET", "download/" + file + "?", new byte[0]);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }

  /** Sends to a route that has its question mark. */
  public HttpResponse<String> send(String method, String route, byte[] body) {
    HttpRequest request =
        HttpRequest.newBuilder(
                address.resolve("/api/" + route + "&mark=" + mark + "&version=" + version))
            .header("X-Reline-Key", address.getQuery().replace("key=", ""))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
  }

  private JsonNode seen(HttpResponse<String> response) {
    try {
      JsonNode answer = JSON.readTree(response.body());
      assertThat(answer.has("view")).as(response.body()).isTrue();
      version = answer.at("/view/version").asLong();
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
