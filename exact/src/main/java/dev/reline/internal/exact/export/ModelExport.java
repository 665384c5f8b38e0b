package dev.reline.internal.exact.export;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.domain.PaceLevels;
import dev.reline.internal.exact.mip.LinearModel;
import dev.reline.internal.exact.mip.PaperModel;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Reduction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes the MIP of a problem in free MPS or CPLEX LP format, with every digit. */
public final class ModelExport {
  /** The extensions that name the formats. */
  public static final Set<String> EXTENSIONS = Set.of("mps", "lp");

  /** A variable fixed at 1 carries the objective's constant: solvers differ on any other way. */
  static final String CONSTANT = "constant";

  private static final long MOST_COEFFICIENTS = 15_000_000;
  private static final long HEAP_PER_COEFFICIENT = 250;

  private final CompiledProblem problem;
  private final LinearModel model;

  /**
   * Builds the model.
   *
   * @throws InvalidInputException if it is too large
   */
  public ModelExport(Problem source, Set<Reduction> reductions) {
    problem = new CompiledProblem(source);
    Domains domains = Domains.of(problem, reductions);
    long size = PaperModel.size(domains);
    String model = "the model would have about " + size + " coefficients, ";
    if (size > MOST_COEFFICIENTS) {
      throw new InvalidInputException(
          "",
          "",
          model
              + "over the limit of "
              + MOST_COEFFICIENTS
              + "; export fewer periods, or set stations.max");
    }
    if (size > Runtime.getRuntime().maxMemory() / HEAP_PER_COEFFICIENT) {
      throw new InvalidInputException(
          "",
          "",
          model
              + "which need more memory; run Java with -Xmx"
              + (1 + size * HEAP_PER_COEFFICIENT / 900_000_000)
              + "g");
    }
    this.model = PaperModel.of(domains).linear;
  }

  public int variables() {
    return model.variables().size() + 1;
  }

  public int constraints() {
    return model.rows().size();
  }

  /** Returns the file in the format of its extension. */
  public byte[] toBytes(Path byExtension) {
    String name = byExtension.toString().toLowerCase(Locale.ROOT);
    StringBuilder text = new StringBuilder();
    if (name.endsWith(".lp")) {
      legend("\\ ", text);
      new LpWriter(model, problem.money, text).write();
    } else if (name.endsWith(".mps")) {
      legend("* ", text);
      new MpsWriter(model, problem.money, text).write();
    } else {
      throw new InvalidInputException(
          byExtension.toString(), "", "a model is written as .mps or .lp");
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private void legend(String mark, StringBuilder text) {
    text.append(mark).append("Reline: ").append(plain(problem.source.name())).append('\n');
    text.append(mark)
        .append("x_k_j_t = 1: station k does job j in period t. y_k_t = 1: it is open.\n");
    if (problem.workerLimits.mostWorkers > 1) {
      text.append(mark).append("z_k_w_t = 1: station k has at least w workers in period t.\n");
    }
    legendOfAdditions(mark, text);
    units(mark, text);
    for (int job = 0; job < problem.jobs; job++) {
      for (int task : problem.graph.members[job]) {
        text.append(mark).append("job ").append(job + 1).append(": task ");
        text.append(plain(problem.source.tasks().get(task).id())).append('\n');
      }
    }
  }

  private void legendOfAdditions(String mark, StringBuilder text) {
    Cycles cycles = problem.paces.cycles;
    if (cycles.chosen()) {
      text.append(mark)
          .append("r_i_t = 1: period t works at its rate i. stock_n_t = 1: it ends with\n");
      text.append(mark)
          .append("at least n lots in stock. short_n_t = 1: it loses at least n lots.\n");
    }
    for (int t = 0; t < problem.periods; t++) {
      List<PaceLevels.Rate> rates = levels(t).rates;
      for (int i = 0; i < rates.size(); i++) {
        text.append(mark).append("r_").append(i + 1).append('_').append(t + 1).append(": ");
        text.append(plain(cycles.patterns.get(rates.get(i).shift()).name())).append(", ");
        text.append(rates.get(i).surplus()).append(" lots beyond the demand\n");
      }
    }
    for (int kind = 0; kind < problem.setUps.kinds; kind++) {
      text.append(mark)
          .append("u_")
          .append(kind + 1)
          .append("_k_w_t = 1: worker w of station k has a ");
      text.append(plain(problem.setUps.names.get(kind))).append(" in period t.\n");
    }
  }

  private PaceLevels levels(int period) {
    return new PaceLevels(problem, period, Limits.EXACT_SUM);
  }

  /** Names the unit of the loads, and of each further capacity; once if no period differs. */
  private void units(String mark, StringBuilder text) {
    List<List<String>> units = IntStream.range(0, problem.periods).mapToObj(this::units).toList();
    boolean alike = units.stream().distinct().count() == 1;
    for (int t = 0; t < (alike ? 1 : problem.periods); t++) {
      for (String line : units.get(t)) {
        text.append(mark)
            .append(alike ? "" : "Period " + (t + 1) + ": ")
            .append(line)
            .append(".\n");
      }
    }
  }

  private List<String> units(int period) {
    List<String> lines = new ArrayList<>();
    PaceLevels levels = levels(period);
    for (int position = 0; position < levels.capacities(); position++) {
      StationCapacity capacity = levels.capacity(position, 0);
      String subject =
          lines.isEmpty()
              ? "Loads count"
              : "capacity_" + lines.size() + " counts " + plain(capacity.measure.name());
      lines.add(subject + " in steps of " + capacity.measure.figure(1).toPlainString());
    }
    return lines;
  }

  /** Keeps a user's text on its comment line, and short enough for any solver's reader. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .limit(20)
        .forEach(
            c ->
                plain.append(
                    c >= ' ' && c <= '~'
                        ? Character.toString(c)
                        : "<" + Integer.toHexString(c) + ">"));
    return text.codePointCount(0, text.length()) > 20 ? plain + "..." : plain.toString();
  }
}
