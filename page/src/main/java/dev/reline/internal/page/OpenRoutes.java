package dev.reline.internal.page;

import dev.reline.internal.page.open.Example;
import dev.reline.internal.page.open.ReadingView;
import dev.reline.internal.page.open.Uploads;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Workspace;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Objects;

/** The routes of the step Open. */
final class OpenRoutes {
  private final Session session;
  private final Uploads uploads;

  /** All that the step shows. */
  record OpenView(
      ReadingView reading,
      List<String> roles,
      List<Example> examples,
      List<Workspace.SavedLine> saved) {}

  /** Reading options, as the command line spells them. */
  record Choices(List<String> arguments) {}

  OpenRoutes(Session session, Uploads uploads) {
    this.session = session;
    this.uploads = uploads;
  }

  void register(RoutesConfig routes) {
    routes.get("/api/open", shown(request -> {}));
    routes.put(
        "/api/open/files/{slot}",
        shown(
            request ->
                uploads.put(
                    slot(request),
                    Objects.requireNonNullElse(request.queryParam("name"), ""),
                    request.req().getInputStream())));
    routes.delete("/api/open/files/{slot}", shown(request -> uploads.remove(slot(request))));
    routes.put(
        "/api/open/choices",
        shown(request -> uploads.choose(Bodies.read(request, Choices.class).arguments())));
    routes.post(
        "/api/open/examples/{id}",
        shown(request -> Example.load(request.pathParam("id"), uploads)));
    routes.post("/api/open/saved/{id}", shown(request -> session.resume(request.pathParam("id"))));
    routes.post(
        "/api/open/accept",
        shown(
            request ->
                session.open(
                    uploads.loaded().orElseThrow(() -> Refusals.of("no problem was read yet")))));
  }

  private Handler shown(Handler action) {
    return request -> {
      action.handle(request);
      request.json(
          new OpenView(
              uploads.view(), ReadingView.ROLES, Example.ALL, session.workspace().lines()));
    };
  }

  private static Uploads.Slot slot(Context request) {
    return switch (request.pathParam("slot")) {
      case "tasks" -> Uploads.Slot.TASKS;
      case "demand" -> Uploads.Slot.DEMAND;
      default -> throw new NotFoundResponse();
    };
  }
}
