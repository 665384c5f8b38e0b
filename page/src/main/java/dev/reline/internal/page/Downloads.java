package dev.reline.internal.page;

import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.page.saved.DecisionFolder;
import dev.reline.internal.page.session.Session;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.PlannedLine;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * The routes of Take away: the same files as the command line writes, of the version that the tab
 * shows.
 */
final class Downloads {
  /** The report runs its own inline scripts, so it is shown apart from the page and its key. */
  private static final String REPORT_POLICY =
      "sandbox allow-scripts allow-modals; default-src 'none'; script-src 'unsafe-inline';"
          + " style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

  private final Session session;

  Downloads(Session session) {
    this.session = session;
  }

  void register(RoutesConfig routes) {
    for (String extension : ProblemFiles.EXTENSIONS) {
      attach(
          routes,
          "problem." + extension,
          "." + extension,
          line -> ProblemFiles.toBytes(line.work().loaded(), Path.of("problem." + extension)));
    }
    for (String extension : PlanFiles.EXTENSIONS) {
      attach(
          routes,
          "plan." + extension,
          "-plan." + extension,
          line -> line.work().planFile(extension, line.label()));
    }
    for (String extension : DecisionFolder.EXTENSIONS) {
      routes.get(
          "/api/download/decision." + extension,
          request -> {
            synchronized (session) {
              String name =
                  Folders.slug(session.lineAt(Bodies.version(request)).work().problem().name());
              send(
                  request,
                  name + "-decision." + extension,
                  DecisionFolder.of(session.folder().orElseThrow()).download(extension));
            }
          });
    }
    routes.get(
        "/api/report",
        request -> {
          PlannedLine line = session.lineAt(Bodies.version(request));
          request
              .result(line.work().planFile("html", line.label()))
              .header("Content-Security-Policy", REPORT_POLICY)
              .contentType("text/html; charset=utf-8");
        });
  }

  private void attach(
      RoutesConfig routes, String route, String ending, Function<PlannedLine, byte[]> content) {
    routes.get(
        "/api/download/" + route,
        request -> {
          PlannedLine line = session.lineAt(Bodies.version(request));
          String name =
              Folders.slug(line.work().problem().name())
                  + (line.label().isEmpty() ? "" : "-" + line.inView());
          send(request, name + ending, content.apply(line));
        });
  }

  private static void send(Context request, String name, byte[] content) {
    request
        .result(content)
        .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
        .contentType("application/octet-stream");
  }
}
