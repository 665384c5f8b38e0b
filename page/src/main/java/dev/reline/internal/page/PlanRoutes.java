package dev.reline.internal.page;

import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.page.solve.SolveRequest;
import dev.reline.internal.page.view.Destination;
import dev.reline.internal.page.view.ScenarioView;
import dev.reline.internal.page.work.History;
import dev.reline.internal.page.work.PlanEdit;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/**
 * The routes of Set, Solve, Adjust and Compare. One that changes something answers with the whole
 * {@link PageView}, with the board of the {@code period} in its address.
 */
final class PlanRoutes {
  private final Session session;

  /** A task and the station that it is confined to; 0 frees it. */
  record Pin(String task, int station) {}

  /** How many of the first periods are frozen. */
  record Freeze(int periods) {}

  /** The labels of times and costs; either may be empty. */
  record UnitLabels(String timeUnit, String currency) {}

  /** The name of a new scenario. */
  record Naming(String name) {}

  PlanRoutes(Session session) {
    this.session = session;
  }

  void register(RoutesConfig routes) {
    routes.get("/api/state", shown(request -> {}));
    routes.get("/api/problem", this::sendProblem);
    routes.put(
        "/api/problem",
        shown(
            request ->
                session.edit(
                    Bodies.problem(request), Optional.ofNullable(request.queryParam("version")))));
    routes.put("/api/units", shown(this::label));
    routes.post("/api/undo", shown(request -> session.step(History::undo)));
    routes.post("/api/redo", shown(request -> session.step(History::redo)));

    routes.post(
        "/api/solve", shown(request -> session.solve(Bodies.read(request, SolveRequest.class))));
    routes.post("/api/stop", shown(request -> session.stop()));
    routes.post("/api/remedy", shown(request -> session.remedy(Bodies.number(request, "index"))));

    routes.post("/api/edit", shown(this::edit));
    routes.post("/api/pin", shown(this::pin));
    routes.post("/api/freeze", shown(this::freeze));
    routes.post("/api/destinations", this::sendDestinations);

    routes.get("/api/scenarios", this::sendScenarios);
    routes.post(
        "/api/scenarios",
        shown(request -> session.keepScenario(Bodies.read(request, Naming.class).name().strip())));
    routes.post(
        "/api/variations",
        shown(request -> session.solveScenario(Bodies.read(request, Variation.class))));
    routes.post(
        "/api/scenarios/{id}/load",
        shown(request -> session.loadScenario(request.pathParam("id"))));
    routes.delete(
        "/api/scenarios/{id}", shown(request -> session.deleteScenario(request.pathParam("id"))));
  }

  private Handler shown(Handler action) {
    return request -> {
      int period = Bodies.number(request, "period");
      action.handle(request);
      request.json(session.view(period));
    };
  }

  private void sendProblem(Context request) {
    request
        .contentType("application/json")
        .result(ProblemJsonWriter.toBytes(session.work().problem()));
  }

  private void edit(Context request) throws IOException {
    PlanEdit edit = Bodies.read(request, PlanEdit.class);
    session.change(work -> work.withPlan(edit.applyTo(work), session.checker()));
  }

  private void label(Context request) throws IOException {
    UnitLabels units = Bodies.read(request, UnitLabels.class);
    session.change(work -> work.withUnits(units.timeUnit(), units.currency().strip()));
  }

  private void pin(Context request) throws IOException {
    Pin pin = Bodies.read(request, Pin.class);
    session.change(
        work ->
            pin.station() == 0
                ? work.withoutPin(pin.task(), session.checker())
                : work.withPin(pin.task(), pin.station(), session.checker()));
  }

  private void freeze(Context request) throws IOException {
    int periods = Bodies.read(request, Freeze.class).periods();
    session.change(work -> work.withFrozen(periods));
  }

  private void sendDestinations(Context request) throws IOException {
    Destination.Hold hold = Bodies.read(request, Destination.Hold.class);
    request.json(Destination.of(session.work(), hold, session.checker()));
  }

  private void sendScenarios(Context request) {
    request.json(
        ScenarioView.of(
            session.scenarios(), Objects.requireNonNullElse(request.queryParam("base"), "")));
  }
}
