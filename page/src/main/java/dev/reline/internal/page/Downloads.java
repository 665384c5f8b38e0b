package dev.reline.internal.page;

import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The routes of Take away: the same files as the command line writes. */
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
      routes.get(
          "/api/download/problem." + extension,
          request -> {
            Work work = session.work();
            byte[] content = ProblemFiles.toBytes(withUnits(work), Path.of("problem." + extension));
            attach(request, Folders.slug(work.problem().name()) + "." + extension, content);
          });
    }
    for (String extension : PlanFiles.EXTENSIONS) {
      routes.get(
          "/api/download/plan." + extension,
          request -> {
            Work work = session.work();
            attach(
                request,
                Folders.slug(work.problem().name()) + "-plan." + extension,
                plan(work, extension));
          });
    }
    routes.get(
        "/api/report",
        request ->
            request
                .result(plan(session.work(), "html"))
                .header("Content-Security-Policy", REPORT_POLICY)
                .contentType("text/html; charset=utf-8"));
  }

  private static Loaded withUnits(Work work) {
    Function<String, Optional<String>> stated =
        unit -> Optional.of(unit).filter(text -> !text.isEmpty());
    return new Loaded(
        work.problem(),
        List.of(),
        List.of(),
        stated.apply(work.context().timeUnit()),
        stated.apply(work.context().currency()));
  }

  private static byte[] plan(Work work, String extension) throws IOException {
    if (work.result().plan().isEmpty()) {
      throw Refusals.of("there is no plan yet; solve first");
    }
    Path folder = Folders.temporary();
    try {
      Path file = folder.resolve("plan." + extension);
      work.writePlan(file);
      return Files.readAllBytes(file);
    } finally {
      Folders.discard(folder);
    }
  }

  private static void attach(Context request, String name, byte[] content) {
    request
        .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
        .contentType("application/octet-stream")
        .result(content);
  }
}
