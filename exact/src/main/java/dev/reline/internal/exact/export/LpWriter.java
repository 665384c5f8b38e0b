package dev.reline.internal.exact.export;

import dev.reline.internal.common.shapes.Scale;
import dev.reline.internal.exact.mip.LinearModel;
import dev.reline.internal.exact.mip.LinearModel.Row;
import dev.reline.internal.exact.mip.LinearModel.Variable;
import java.math.BigDecimal;
import java.util.List;

/** The CPLEX LP format. */
final class LpWriter {
  private static final int TERMS_PER_LINE = 4;

  private final LinearModel model;
  private final Scale money;
  private final StringBuilder text;

  LpWriter(LinearModel model, Scale money, StringBuilder text) {
    this.model = model;
    this.money = money;
    this.text = text;
  }

  void write() {
    List<Variable> variables = model.variables();
    text.append("Minimize\n cost:");
    term(0, money.decimal(model.constant()), ModelExport.CONSTANT);
    for (int i = 0; i < variables.size(); i++) {
      term(i + 1, money.decimal(variables.get(i).cost()), variables.get(i).name());
    }
    text.append("\nSubject To\n");
    for (Row row : model.rows()) {
      text.append(' ').append(row.name()).append(':');
      for (int i = 0; i < row.size(); i++) {
        term(i, BigDecimal.valueOf(row.weight(i)), variables.get(row.variable(i)).name());
      }
      if (row.size() == 0) {
        term(0, BigDecimal.ZERO, ModelExport.CONSTANT);
      }
      text.append(
          switch (row.sense()) {
            case AT_MOST -> " <= ";
            case EQUAL -> " = ";
            case AT_LEAST -> " >= ";
          });
      text.append(row.rightSide()).append('\n');
    }
    text.append("Bounds\n ").append(ModelExport.CONSTANT).append(" = 1\nBinaries\n");
    variables.stream()
        .filter(Variable::binary)
        .forEach(v -> text.append(' ').append(v.name()).append('\n'));
    text.append("End\n");
  }

  private void term(int position, BigDecimal weight, String variable) {
    text.append(position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "");
    text.append(weight.signum() < 0 ? " - " : " + ").append(weight.abs().toPlainString());
    text.append(' ').append(variable);
  }
}
