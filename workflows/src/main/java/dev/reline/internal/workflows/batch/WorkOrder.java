package dev.reline.internal.workflows.batch;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * One problem, as a worker is told of it.
 *
 * @param problem its file
 * @param start the last plan, if there is one
 * @param scratch the empty folder for the outputs and the outcome
 * @param formats extensions of the outputs
 * @param time the limit of each solve
 * @param threads the threads of each solve
 * @param compare whether a second solve measures the heuristic against the optimum
 */
record WorkOrder(
    Path problem,
    Optional<Path> start,
    Path scratch,
    List<String> formats,
    Optional<Duration> time,
    int threads,
    boolean compare) {
  private static final String NONE = "-";

  /** Returns one line of ASCII; as URIs, paths hold no spaces and keep their bytes. */
  String encode() {
    return String.join(
        " ",
        uri(problem),
        start.map(WorkOrder::uri).orElse(NONE),
        uri(scratch),
        String.join(",", formats),
        time.map(Duration::toString).orElse(NONE),
        Integer.toString(threads),
        Boolean.toString(compare));
  }

  static WorkOrder decode(String line) {
    String[] parts = line.split(" ", -1);
    return new WorkOrder(
        path(parts[0]),
        optional(parts[1]).map(WorkOrder::path),
        path(parts[2]),
        List.of(parts[3].split(",", -1)),
        optional(parts[4]).map(Duration::parse),
        Integer.parseInt(parts[5]),
        Boolean.parseBoolean(parts[6]));
  }

  Path output(String format) {
    return scratch.resolve("plan." + format);
  }

  Path outcome() {
    return scratch.resolve("outcome.json");
  }

  private static String uri(Path path) {
    return path.toUri().toASCIIString();
  }

  private static Path path(String uri) {
    return Path.of(URI.create(uri));
  }

  private static Optional<String> optional(String part) {
    return part.equals(NONE) ? Optional.empty() : Optional.of(part);
  }
}
