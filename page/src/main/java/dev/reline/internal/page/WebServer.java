package dev.reline.internal.page;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.page.action.OpenActions;
import dev.reline.internal.page.action.Visit;
import dev.reline.internal.page.open.FileChoices;
import dev.reline.internal.page.open.ReadingView;
import dev.reline.internal.page.open.Uploads;
import dev.reline.internal.page.saved.Workspace;
import dev.reline.internal.page.session.ServerSettings;
import dev.reline.internal.page.session.Session;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.json.JavalinJackson;
import io.javalin.util.JavalinException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The running server of the page. It listens on loopback only. */
public final class WebServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final ServerSettings settings;
  private final AccessGuard guard = new AccessGuard();
  private final Session session;
  private final Javalin server;

  /** The answer to a request that was not let in, or that the server failed on. */
  record Failure(List<Fault> faults) {}

  /** Prepares a server; {@link #start} makes it listen. */
  public WebServer(ServerSettings settings) {
    this.settings = settings;
    session = new Session(settings);
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.maxRequestSize = Limits.FILE_BYTES;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.jsonMapper(new JavalinJackson(new ObjectMapper(), false));
              register(config.routes);
            });
  }

  /** Takes up the latest saved line, if there is one, and returns how that went. */
  public Optional<String> resumeLatest() {
    return session.workspace().lines().stream().findFirst().flatMap(this::resume);
  }

  /**
   * Opens files, as if they were dropped on the page. Work that began from the same problem is
   * taken up. So is a line of the same name, for which the page then offers the file as an update.
   * A table that cannot be read yet stays on the page with its faults; any other file throws.
   *
   * @param choices reading options, as the command line spells them
   * @return what the user should know
   */
  public List<String> open(
      Path file, Optional<Path> demand, Optional<Path> plan, List<String> choices) {
    Uploads uploads = session.uploads();
    plan.ifPresent(PlanFiles::read);
    plan.ifPresent(path -> upload(Uploads.Slot.PLAN, path));
    demand.ifPresent(path -> upload(Uploads.Slot.DEMAND, path));
    upload(Uploads.Slot.TASKS, file);
    if (uploads.file(Uploads.Slot.TASKS).isEmpty()) {
      throw new InvalidInputException(
          file.toString(), "", "this is a plan; give its problem first, and then the plan");
    }
    if (!choices.isEmpty()) {
      uploads.choose(FileChoices.of(choices));
    }
    Optional<Problem> problem = uploads.loaded().map(Loaded::problem);
    if (problem.isEmpty() && uploads.view().sheets().isEmpty()) {
      throw Refusals.of(
          uploads.view().faults().stream()
              .map(ReadingView.FaultView::text)
              .collect(Collectors.joining("\n")));
    }
    Visit visit = new Visit(session, '.');
    problem
        .flatMap(session.workspace()::begunAs)
        .flatMap(this::resume)
        .ifPresent(visit.notes()::add);
    if (session.folder().isPresent()) {
      OpenActions.addPlan(visit, OpenActions.dropped(session));
      uploads.markUsed();
    } else if (plan.isEmpty()
        && resumeNamesake(
            problem
                .map(Problem::name)
                .orElse(uploads.view().taskFile().replaceFirst("\\.\\w+$", "")))) {
      visit
          .notes()
          .add(
              file
                  + " differs from your earlier work of that name; the page offers to keep that work");
    } else if (problem.isEmpty()) {
      visit.notes().add(file + " cannot be read as it is; the page shows why");
    } else {
      new OpenActions.UseFiles().applyTo(visit);
    }
    return visit.notes();
  }

  /** Starts to listen, and returns the address of the page, with its key. */
  public URI start() {
    try {
      server.start(LOOPBACK, settings.port());
    } catch (JavalinException refused) {
      throw Refusals.of(
          "cannot listen on port "
              + settings.port()
              + ": it is in use or not allowed; give another --port");
    }
    return URI.create("http://" + LOOPBACK + ":" + server.port() + "/?key=" + guard.key());
  }

  /** Returns the folder in which work is saved. */
  public Path folder() {
    return session.workspace().root();
  }

  /** Stops listening. A running solve ends, and its best plan is saved. */
  @Override
  public void close() {
    server.stop();
    session.close();
  }

  private void upload(Uploads.Slot slot, Path file) {
    InputStream content = new ByteArrayInputStream(InputFile.read(file).bytes());
    session.uploads().put(Optional.of(slot), String.valueOf(file.getFileName()), content, "");
  }

  private boolean resumeNamesake(String name) {
    session.workspace().lines().stream()
        .filter(saved -> saved.name().equals(name))
        .findFirst()
        .ifPresent(this::resume);
    return session.folder().isPresent();
  }

  private Optional<String> resume(Workspace.SavedLine saved) {
    try {
      session.resume(saved.id());
      return Optional.of(
          "your earlier work in " + saved.id() + " is taken up; the step Open begins anew");
    } catch (InvalidInputException | OutputException unusable) {
      return Optional.of("earlier work is not taken up: " + unusable.getMessage());
    }
  }

  private void register(RoutesConfig routes) {
    routes.before(guard::check);
    Assets.register(routes);
    new Routes(session).register(routes);
    new Downloads(session).register(routes);
    routes.exception(
        HttpResponseException.class,
        (refusal, request) ->
            request
                .status(refusal.getStatus())
                .json(new Failure(List.of(new Fault("", String.valueOf(refusal.getMessage()))))));
    routes.exception(
        Exception.class,
        (failure, request) -> {
          String cause = "an internal error; the terminal shows what to report";
          if (failure instanceof OutputException) {
            cause = "nothing was changed, since it could not be saved: " + failure.getMessage();
          } else {
            settings.log().accept(failure);
          }
          request
              .status(HttpStatus.INTERNAL_SERVER_ERROR)
              .json(new Failure(List.of(new Fault("", cause))));
        });
  }
}
