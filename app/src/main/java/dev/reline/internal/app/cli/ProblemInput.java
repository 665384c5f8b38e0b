package dev.reline.internal.app.cli;

import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.Closing;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import dev.reline.read.ReadOptions.Figure;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that complete or override a problem file, shared by every command that reads one. */
public final class ProblemInput {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(ms|s|min|m|h)");

  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private final DecisionInput decisions = new DecisionInput();

  private ReadOptions options = ReadOptions.defaults();

  /** Returns the options given. */
  public ReadOptions options() {
    return decisions.addTo(options);
  }

  /** Reads a problem, and prints how it was understood. */
  public Problem read(Path file, PrintWriter err) {
    return load(file, err).problem();
  }

  /** Reads likewise, and keeps what the file says beside the problem. */
  Loaded load(Path file, PrintWriter err) {
    return shown(ProblemFiles.read(file, options()), file, err);
  }

  /** Prints how a file was understood. */
  static Loaded shown(Loaded loaded, Path file, PrintWriter err) {
    loaded.notes().forEach(note -> err.println(file + ": " + note));
    loaded.warnings().forEach(warning -> err.println("warning: " + file + ": " + warning));
    err.flush();
    return loaded;
  }

  /** Returns the files that the options read, which no output may overwrite. */
  public List<Path> inputs() {
    return options.demand().stream().toList();
  }

  @Option(
      names = "--cycle-time",
      paramLabel = "X[,X...]",
      order = 100,
      description = "One period for each cycle time, in the unit of the task times.")
  void cycleTime(String list) {
    options = options.withCycleTimes(OptionValues.numbers(spec, "--cycle-time", list));
  }

  @Option(
      names = "--demand",
      paramLabel = "FILE",
      order = 101,
      description = "A table of periods with their demand or cycle time.")
  void demand(Path file) {
    options = options.withDemand(file);
  }

  @Option(
      names = "--available-time",
      paramLabel = "X[,X...]",
      order = 102,
      description = "Working time of a period, in the unit of the task times or as in 160h.")
  void availableTime(String list) {
    Matcher unit = WITH_UNIT.matcher(list);
    options =
        unit.matches()
            ? options.withAvailableTime(
                new Series(
                    OptionValues.numbers(
                        spec, "--available-time", unit.group(1).replace(unit.group(2) + ",", ","))),
                unit(unit.group(2)))
            : options.withAvailableTime(
                new Series(OptionValues.numbers(spec, "--available-time", list)));
  }

  @Option(
      names = "--load-target",
      paramLabel = "SHARE",
      order = 103,
      description = "Load aimed at, as a share of the cycle time: 0.85 or 85%%.")
  void loadTarget(String share) {
    figure(Figure.LOAD_TARGET, "--load-target", share);
  }

  @Option(
      names = "--max-excess",
      paramLabel = "SHARE",
      order = 104,
      description = "How far a station's load may lie above the target.")
  void maxExcess(String share) {
    figure(Figure.MAX_EXCESS, "--max-excess", share);
  }

  @Option(
      names = "--max-slack",
      paramLabel = "SHARE",
      order = 105,
      description = "How far it may lie below.")
  void maxSlack(String share) {
    figure(Figure.MAX_SLACK, "--max-slack", share);
  }

  @Option(
      names = "--wage",
      paramLabel = "X[,X...]",
      order = 106,
      description =
          "Cost of an open station for one period. A list runs by station, not by period.")
  void wage(String list) {
    figure(Figure.WAGE, "--wage", list);
  }

  @Option(
      names = "--move-cost",
      paramLabel = "X[,X...]",
      order = 107,
      description = "Cost of moving any task.")
  void moveCost(String list) {
    figure(Figure.MOVE_COST, "--move-cost", list);
  }

  @Option(
      names = "--opening-cost",
      paramLabel = "X[,X...]",
      order = 108,
      description = "Cost of opening a station.")
  void opening(String list) {
    figure(Figure.OPENING, "--opening-cost", list);
  }

  @Option(
      names = "--closing-refund",
      paramLabel = "X[,X...]",
      order = 109,
      description = "Received for closing a station.")
  void closingRefund(String list) {
    figure(Figure.CLOSING_REFUND, "--closing-refund", list);
  }

  @Option(
      names = "--purchase-cost",
      paramLabel = "X[,X...]",
      order = 110,
      description = "Price of a station beyond those owned.")
  void purchase(String list) {
    figure(Figure.PURCHASE, "--purchase-cost", list);
  }

  @Option(
      names = "--recoverable-cost",
      paramLabel = "X[,X...]",
      order = 111,
      description = "Paid on opening a station and returned on closing it.")
  void recoverable(String list) {
    figure(Figure.RECOVERABLE, "--recoverable-cost", list);
  }

  @Option(
      names = "--max-stations",
      paramLabel = "N",
      order = 112,
      description = "Highest station number.")
  void maxStations(String count) {
    figure(Figure.MAX_STATIONS, "--max-stations", count);
  }

  @Option(
      names = "--standby",
      paramLabel = "N",
      order = 113,
      description = "Stations owned today but not open.")
  void standby(String count) {
    figure(Figure.STANDBY, "--standby", count);
  }

  @Option(
      names = "--closing",
      paramLabel = "end|anywhere",
      order = 114,
      description = "Which stations may close.")
  void closing(String word) {
    options =
        options.withClosing(
            isFirst("--closing", word, "end", "anywhere") ? Closing.END : Closing.ANYWHERE);
  }

  @Option(
      names = "--max-workers",
      paramLabel = "N[,N...]",
      order = 115,
      description = "Most workers at a station; a list gives them by station.")
  void maxWorkers(String list) {
    figure(Figure.MAX_WORKERS, "--max-workers", list);
  }

  @Option(
      names = "--workers",
      paramLabel = "N[,N...]",
      order = 116,
      description = "Today's workers, by station.")
  void workers(String list) {
    figure(Figure.WORKERS, "--workers", list);
  }

  @Option(
      names = "--parallel-cost",
      paramLabel = "X[,X...]",
      order = 117,
      description = "Paid each period, besides the wage, for each worker beyond a station's first.")
  void parallel(String list) {
    figure(Figure.PARALLEL, "--parallel-cost", list);
  }

  @Option(
      names = "--mix",
      paramLabel = "MODEL=X[,...]",
      order = 118,
      description = "One mix of models for all periods, as in Base=3,Lux=1.")
  void mix(String list) {
    options =
        options.withMix(
            Offer.weights(list)
                .orElseThrow(
                    () ->
                        OptionValues.invalid(
                            spec,
                            "--mix",
                            list,
                            "each model once with its weight, as in Base=3,Lux=1")));
  }

  @Option(
      names = "--max-model",
      paramLabel = "SHARE",
      order = 119,
      description = "Greatest load of any one model, as a share of the cycle time: 1.2 or 120%%.")
  void maxModel(String share) {
    figure(Figure.MAX_MODEL, "--max-model", share);
  }

  @Option(
      names = "--limit",
      paramLabel = "NAME=X[,X...]",
      order = 120,
      description =
          "Most that a station's tasks may add up to in a column, as in strain=25. May repeat.")
  void limits(Map<String, String> limits) {
    limits.forEach(
        (name, list) ->
            options =
                options.withLimit(
                    name.strip(), new Series(OptionValues.numbers(spec, "--limit", list))));
  }

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 141,
      description = "The sheet that holds the tasks, by name or number.")
  void sheet(String name) {
    options = options.withSheet(name);
  }

  @Option(
      names = "--column",
      paramLabel = "ROLE=COLUMN",
      order = 142,
      description = "A column by header or letter, as in time=F or station=none. May repeat.")
  void columns(Map<String, String> columns) {
    columns.forEach((role, column) -> options = options.withColumn(role, column));
  }

  @Option(
      names = "--time-unit",
      paramLabel = "ms|s|min|h",
      order = 143,
      description = "Unit of the task times, where the file does not say.")
  void timeUnit(String word) {
    options = options.withTimeUnit(unit(word));
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 144,
      description = "The file's decimal mark, where 1,250 could mean either.")
  void decimal(String word) {
    options = options.withDecimalMark(isFirst("--decimal", word, "point", "comma") ? '.' : ',');
  }

  @Option(
      names = "--clock",
      paramLabel = "mm:ss|hh:mm",
      order = 145,
      description = "What a task time such as 1:30 means.")
  void clock(String word) {
    options =
        options.withClock(
            isFirst("--clock", word, "mm:ss", "hh:mm")
                ? ReadOptions.Clock.MINUTES_SECONDS
                : ReadOptions.Clock.HOURS_MINUTES);
  }

  @Option(
      names = "--matrix",
      paramLabel = "row-first|column-first",
      order = 146,
      description = "Which task of a precedence matrix comes first.")
  void matrix(String word) {
    options =
        options.withMatrix(
            isFirst("--matrix", word, "row-first", "column-first")
                ? ReadOptions.Matrix.ROW_FIRST
                : ReadOptions.Matrix.COLUMN_FIRST);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 147,
      description = "Encoding of a text table, such as windows-1250.")
  void encoding(Charset charset) {
    options = options.withEncoding(charset);
  }

  @Option(
      names = "--dash",
      paramLabel = "and|range",
      order = 148,
      description = "What 2-5 means in a list of predecessors.")
  void dash(String word) {
    options =
        options.withDash(
            isFirst("--dash", word, "and", "range")
                ? ReadOptions.Dash.AND
                : ReadOptions.Dash.RANGE);
  }

  @Option(
      names = "--in-order",
      order = 149,
      description = "Each task follows the one in the row above it.")
  void inOrder(boolean given) {
    options = given ? options.withInOrder() : options;
  }

  private void figure(Figure figure, String option, String list) {
    options = options.withFigure(figure, new Series(OptionValues.numbers(spec, option, list)));
  }

  private ChronoUnit unit(String word) {
    return switch (word) {
      case "ms" -> ChronoUnit.MILLIS;
      case "s" -> ChronoUnit.SECONDS;
      case "m", "min" -> ChronoUnit.MINUTES;
      case "h" -> ChronoUnit.HOURS;
      default -> throw OptionValues.invalid(spec, "--time-unit", word, "ms, s, min or h");
    };
  }

  private boolean isFirst(String option, String word, String first, String second) {
    if (!word.equalsIgnoreCase(first) && !word.equalsIgnoreCase(second)) {
      throw OptionValues.invalid(spec, option, word, first + " or " + second);
    }
    return word.equalsIgnoreCase(first);
  }
}
