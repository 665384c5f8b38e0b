package dev.reline.internal.app.cli;

import dev.reline.model.Equipment;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Stack;
import java.util.function.IntFunction;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that give a problem overtime, shifts, stock and equipment. */
final class DecisionInput {
  private static final int PRICES = 3;

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  private final Map<Figure, Series> figures = new EnumMap<>(Figure.class);
  private final Map<String, Equipment> equipment = new LinkedHashMap<>();

  /** Lets an option stand with no figure, also before the name of a file. */
  static final class FigureIsOptional implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete")
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (!"=".equals(info.get("separator"))
          && (args.isEmpty() || !args.peek().matches("[\\d.]+%?"))) {
        args.push("0");
      }
      return false;
    }
  }

  ReadOptions addTo(ReadOptions others) {
    ReadOptions options = others;
    for (Map.Entry<Figure, Series> figure : figures.entrySet()) {
      options = options.withFigure(figure.getKey(), figure.getValue());
    }
    for (Map.Entry<String, Equipment> kind : equipment.entrySet()) {
      options = options.withEquipment(kind.getKey(), kind.getValue());
    }
    return options;
  }

  @Option(
      names = "--overtime",
      paramLabel = "SHARE[,...]",
      order = 121,
      description = "Most overtime, as a share of the working time: 15%%. A list runs by period.")
  void overtime(String value) {
    figure(Figure.OVERTIME, "--overtime", value);
  }

  @Option(
      names = "--overtime-premium",
      paramLabel = "SHARE",
      order = 122,
      description = "What an hour of overtime costs beyond an ordinary one: 50%%.")
  void overtimePremium(String value) {
    figure(Figure.OVERTIME_PREMIUM, "--overtime-premium", value);
  }

  @Option(
      names = "--second-shift",
      paramLabel = "PREMIUM",
      arity = "0..1",
      preprocessor = FigureIsOptional.class,
      order = 123,
      description = "Allow a second shift, at the same wages or at a premium such as 10%%.")
  void secondShift(String value) {
    figure(Figure.SECOND_SHIFT, "--second-shift", value);
  }

  @Option(
      names = "--second-shift-cost",
      paramLabel = "X",
      order = 124,
      description = "Cost of starting a second shift: hiring and teaching its people.")
  void secondShiftCost(String value) {
    figure(Figure.SECOND_SHIFT_COST, "--second-shift-cost", value);
  }

  @Option(
      names = "--holding-cost",
      paramLabel = "X",
      order = 125,
      description = "Cost of a unit in stock at the end of a period.")
  void holdingCost(String value) {
    figure(Figure.HOLDING_COST, "--holding-cost", value);
  }

  @Option(
      names = "--max-stock",
      paramLabel = "N[,N...]",
      order = 126,
      description = "Most units in stock. A list runs by period.")
  void maxStock(String value) {
    figure(Figure.MAX_STOCK, "--max-stock", value);
  }

  @Option(
      names = "--shortage-cost",
      paramLabel = "X",
      order = 127,
      description = "Cost of a unit of demand that is lost. Without it, none may be.")
  void shortageCost(String value) {
    figure(Figure.SHORTAGE_COST, "--shortage-cost", value);
  }

  @Option(
      names = "--stock-today",
      paramLabel = "N",
      order = 128,
      description = "Units in stock today.")
  void stockToday(String value) {
    figure(Figure.STOCK_TODAY, "--stock-today", value);
  }

  @Option(
      names = "--lot",
      paramLabel = "N",
      order = 129,
      description = "Stock and shortage are planned in lots of so many units.")
  void lot(String value) {
    figure(Figure.LOT, "--lot", value);
  }

  @Option(
      names = "--max-kinds",
      paramLabel = "N[,N...]",
      order = 130,
      description = "Most kinds of equipment at a station. A list runs by station.")
  void maxKinds(String value) {
    figure(Figure.MAX_KINDS, "--max-kinds", value);
  }

  @Option(
      names = "--equipment",
      paramLabel = "KIND=X[,X...]",
      order = 131,
      description =
          "A kind's price, and then its installation, running cost, spare units and most units, as in press=6000,900. May repeat.")
  void equipment(Map<String, String> kinds) {
    kinds.forEach((name, list) -> equipment.put(name.strip(), kind(list)));
  }

  private Equipment kind(String list) {
    List<BigDecimal> given = OptionValues.numbers(spec, "--equipment", list);
    List<BigDecimal> counts = given.subList(Math.min(PRICES, given.size()), given.size());
    if (counts.size() > 2
        || counts.stream().anyMatch(count -> !count.toPlainString().matches("\\d{1,9}"))) {
      throw OptionValues.invalid(
          spec, "--equipment", list, "up to three prices and then two whole numbers");
    }
    IntFunction<BigDecimal> figure =
        index -> index < given.size() ? given.get(index) : BigDecimal.ZERO;
    Equipment kind =
        new Equipment(
            figure.apply(0),
            figure.apply(1),
            figure.apply(2),
            figure.apply(PRICES).intValue(),
            OptionalInt.empty());
    return counts.size() == 2 ? kind.withMax(counts.get(1).intValue()) : kind;
  }

  private void figure(Figure figure, String option, String list) {
    figures.put(figure, new Series(OptionValues.numbers(spec, option, list)));
  }
}
