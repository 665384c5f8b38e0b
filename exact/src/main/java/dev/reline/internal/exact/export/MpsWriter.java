package dev.reline.internal.exact.export;

import dev.reline.internal.common.shapes.Scale;
import dev.reline.internal.exact.mip.LinearModel;
import dev.reline.internal.exact.mip.LinearModel.Row;
import dev.reline.internal.exact.mip.LinearModel.Variable;
import java.util.List;
import java.util.stream.Stream;

/** The free MPS format; the fixed one has no room for every digit. */
final class MpsWriter {
  private final LinearModel model;
  private final Scale money;
  private final StringBuilder text;

  MpsWriter(LinearModel model, Scale money, StringBuilder text) {
    this.model = model;
    this.money = money;
    this.text = text;
  }

  void write() {
    List<Row> rows = model.rows();
    text.append("NAME reline FREE\nROWS\n N cost\n");
    for (Row row : rows) {
      line(
          switch (row.sense()) {
            case AT_MOST -> "L";
            case EQUAL -> "E";
            case AT_LEAST -> "G";
          },
          row.name());
    }
    columns(rows);
    text.append("RHS\n");
    for (Row row : rows) {
      if (row.rightSide() != 0) {
        line("rhs", row.name(), Long.toString(row.rightSide()));
      }
    }
    text.append("BOUNDS\n");
    line("FX", "bound", ModelExport.CONSTANT, "1");
    model.variables().stream()
        .filter(Variable::binary)
        .forEach(v -> line("UP", "bound", v.name(), "1"));
    text.append("ENDATA\n");
  }

  private void columns(List<Row> rows) {
    List<Variable> variables = model.variables();
    List<StringBuilder> entries =
        Stream.generate(StringBuilder::new).limit(variables.size()).toList();
    for (Row row : rows) {
      for (int i = 0; i < row.size(); i++) {
        StringBuilder column = entries.get(row.variable(i));
        column.append(' ').append(variables.get(row.variable(i)).name());
        column.append(' ').append(row.name()).append(' ').append(row.weight(i)).append('\n');
      }
    }
    text.append("COLUMNS\n");
    line(ModelExport.CONSTANT, "cost", money.decimal(model.constant()).toPlainString());
    for (boolean binary : List.of(false, true)) {
      text.append(binary ? " marker 'MARKER' 'INTORG'\n" : "");
      for (int i = 0; i < variables.size(); i++) {
        if (variables.get(i).binary() == binary) {
          line(
              variables.get(i).name(),
              "cost",
              money.decimal(variables.get(i).cost()).toPlainString());
          text.append(entries.get(i));
        }
      }
    }
    text.append(" marker 'MARKER' 'INTEND'\n");
  }

  private void line(String... fields) {
    text.append(' ').append(String.join(" ", fields)).append('\n');
  }
}
