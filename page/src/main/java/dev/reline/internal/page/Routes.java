package dev.reline.internal.page;

import dev.reline.internal.page.action.Action;
import dev.reline.internal.page.action.Query;
import dev.reline.internal.page.action.Requests;
import dev.reline.internal.page.action.Visit;
import dev.reline.internal.page.open.Uploads;
import dev.reline.internal.page.session.Session;
import dev.reline.internal.page.session.StaleRequest;
import dev.reline.internal.page.view.PageView;
import dev.reline.internal.page.view.Viewpoint;
import dev.reline.internal.page.work.PlainWords;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The routes of the page's requests. Each names the version that it was made on, and its {@link
 * Viewpoint}, in its address.
 */
final class Routes {
  private final Session session;

  Routes(Session session) {
    this.session = session;
  }

  void register(RoutesConfig routes) {
    routes.get("/api/state", request -> answer(request, visit -> {}));
    routes.put("/api/files", this::upload);
    for (Class<?> type : Requests.ofKind(Action.class)) {
      routes.post(
          "/api/do/" + type.getSimpleName(),
          request -> act(request, (Action) Bodies.read(request, type)));
    }
    for (Class<?> type : Requests.ofKind(Query.class)) {
      routes.post(
          "/api/ask/" + type.getSimpleName(),
          request -> ask(request, (Query<?>) Bodies.read(request, type)));
    }
    routes.exception(
        StaleRequest.class,
        (stale, request) ->
            refuse(request, HttpStatus.CONFLICT, List.of(String.valueOf(stale.getMessage()))));
    routes.exception(
        InvalidInputException.class,
        (refusal, request) ->
            refuse(
                request,
                HttpStatus.UNPROCESSABLE_CONTENT,
                refusal.faults().stream().map(Fault::cause).toList()));
  }

  /** Answers that a request was not done, with the view as it stands. */
  private void refuse(Context request, HttpStatus status, List<String> causes) {
    List<Fault> faults = causes.stream().map(cause -> new Fault("", PlainWords.of(cause))).toList();
    synchronized (session) {
      PageView view = PageView.of(session, Bodies.viewpoint(request));
      request
          .status(status)
          .json(new Answer(view, status == HttpStatus.CONFLICT, faults, List.of()));
    }
  }

  private void act(Context request, Action action) {
    answer(
        request,
        visit -> {
          action.requireVersion(session, Bodies.version(request));
          action.applyTo(visit);
        });
  }

  private void upload(Context request) throws IOException {
    InputStream content = request.req().getInputStream();
    Optional<Uploads.Slot> box =
        Stream.of(Uploads.Slot.values())
            .filter(slot -> slot.name().equals(request.queryParam("box")))
            .findFirst();
    act(
        request,
        visit ->
            session.changeUploads(
                uploads ->
                    uploads.put(
                        box, Bodies.text(request, "name"), content, Bodies.text(request, "drop"))));
  }

  private void answer(Context request, Consumer<Visit> work) {
    Viewpoint from = Bodies.viewpoint(request);
    Visit visit = new Visit(session, from.decimalMark());
    synchronized (session) {
      work.accept(visit);
      request.json(new Answer(PageView.of(session, from), false, visit.faults(), visit.notes()));
    }
  }

  private void ask(Context request, Query<?> question) {
    PlannedLine line = session.lineAt(Bodies.version(request));
    request.json(question.answer(line, session.checker(), Bodies.viewpoint(request).decimalMark()));
  }
}
