package dev.reline.internal.solver.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperatorReportTest {
  @Test
  void namesTheOperatorsThatSuitTheProblemWithTheirUsesAndGain() {
    List<Task> tasks =
        IntStream.range(0, 60)
            .mapToObj(
                i -> Task.of("t" + i, 4 + i * 7 % 33).withStation(1 + i / 5).withMoveCost(100))
            .toList();
    Problem line =
        Problem.of("line", tasks, List.of(Period.of(140), Period.of(95), Period.of(120)))
            .withLoad(LoadWindow.of(0.85, 0.1, 0.1))
            .withCosts(Costs.NONE.withWage(Series.of(500)));
    Solver solver = new Solver(line, SolveOptions.defaults().withWork(500_000));
    solver.run();
    assertThat(solver.operators())
        .allMatch(
            row -> row.matches("operator \\w+ +[\\d,]+ uses, +\\d+ % of the work, gained \\d+"))
        .anyMatch(row -> row.matches("operator replan +[1-9].*"))
        .noneMatch(row -> row.contains("repace"));
  }
}
