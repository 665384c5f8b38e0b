package dev.reline.internal.page;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.page.open.ReadingView;
import dev.reline.internal.page.open.Uploads;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Workspace;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.json.JavalinJackson;
import io.javalin.util.JavalinException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The running server of the page. It listens on loopback only. */
public final class WebServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final ServerSettings settings;
  private final AccessGuard guard = new AccessGuard();
  private final Session session;
  private final Uploads uploads;
  private final Javalin server;

  /** The answer to a request that failed. */
  record Failure(List<Fault> faults) {}

  /** Prepares a server; {@link #start} makes it listen. */
  public WebServer(ServerSettings settings) {
    this.settings = settings;
    session = new Session(settings);
    uploads = new Uploads(settings.readOptions());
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
   * Opens a file, as if it were dropped on the page. Work that began from the same problem is taken
   * up. A table that cannot be read yet stays on the page with its faults; any other file throws.
   *
   * @param choices reading options, as the command line spells them
   * @return what the user should know
   */
  public Optional<String> open(Path file, Optional<Path> demand, List<String> choices)
      throws IOException {
    if (demand.isPresent()) {
      upload(Uploads.Slot.DEMAND, demand.get());
    }
    upload(Uploads.Slot.TASKS, file);
    if (!choices.isEmpty()) {
      uploads.choose(choices);
    }
    Loaded loaded = uploads.loaded().orElse(null);
    if (loaded == null) {
      List<String> faults =
          uploads.view().faults().stream().map(ReadingView.FaultView::text).toList();
      if (uploads.view().sheets().isEmpty()) {
        throw Refusals.of(String.join("\n", faults));
      }
      return Optional.of(file + " cannot be read as it is; the page shows why");
    }
    Optional<String> remark = session.workspace().begunAs(loaded.problem()).flatMap(this::resume);
    if (!session.isOpen()) {
      session.open(loaded);
    }
    return remark;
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
    uploads.close();
  }

  private void upload(Uploads.Slot slot, Path file) throws IOException {
    uploads.put(
        slot,
        String.valueOf(file.getFileName()),
        new ByteArrayInputStream(InputFile.read(file).bytes()));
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
    new OpenRoutes(session, uploads).register(routes);
    new PlanRoutes(session).register(routes);
    new Downloads(session).register(routes);
    routes.exception(
        InvalidInputException.class,
        (refusal, request) ->
            request.status(HttpStatus.UNPROCESSABLE_CONTENT).json(new Failure(refusal.faults())));
    routes.exception(
        HttpResponseException.class,
        (refusal, request) -> fail(request, refusal.getStatus(), refusal.getMessage()));
    routes.exception(
        Exception.class,
        (failure, request) -> {
          boolean disk =
              failure instanceof OutputException
                  || failure instanceof IOException
                  || failure instanceof UncheckedIOException;
          if (!disk) {
            settings.log().accept(failure);
          }
          fail(
              request,
              HttpStatus.INTERNAL_SERVER_ERROR.getCode(),
              disk ? failure.getMessage() : "an internal error; the terminal shows what to report");
        });
  }

  private static void fail(Context request, int status, @Nullable String cause) {
    request.status(status).json(new Failure(List.of(new Fault("", String.valueOf(cause)))));
  }
}
