package dev.reline.internal.formats.table.grid;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.OperandPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.ScalarConstantPtg;

/**
 * Tells whether POI calculates a formula rightly. Where a function wants one value and is given a
 * range, as in LEFT(A1:A9), POI takes one cell of it, and a spreadsheet may take each in turn.
 */
final class RangeUse {
  /** The functions that take ranges, with their arguments: a value, a range or a computed array. */
  private static final Pattern SOUND =
      Pattern.compile(
          "\\S*:v*|SUMPRODUCT:[vra]+|(SUM|AVERAGE|MIN|MAX|COUNTA?|MEDIAN|PRODUCT|STDEVP?|SUBTOTAL):[vr]+"
              + "|(SUMIF|COUNTIF):rvr?|(INDEX|LARGE|SMALL):rv+|(MATCH|[VH]?LOOKUP):vr[vr]*|#external#:v(r(rv)+|(rv)+r?|vrrv*)");

  private RangeUse() {}

  /** With {@code overflows}, cells are missing from the copy, so no range may reach its edge. */
  static boolean isSound(Ptg[] tokens, Function<NamePtg, Ptg[]> names, boolean overflows) {
    StringBuilder stack = new StringBuilder();
    for (Ptg token : tokens) {
      Ptg meant = token instanceof NamePtg name ? first(names.apply(name), token) : token;
      if (meant instanceof AreaPtgBase area) {
        SpreadsheetVersion grid = SpreadsheetVersion.EXCEL97;
        if (overflows
            && (area.getLastRow() == grid.getLastRowIndex()
                || area.getLastColumn() == grid.getLastColumnIndex())) {
          return false;
        }
        stack.append('r');
      } else if (meant instanceof ArrayPtg
          || (token instanceof NamePtg name && names.apply(name).length > 1)) {
        stack.append('a');
      } else if (token instanceof OperandPtg || token instanceof ScalarConstantPtg) {
        stack.append('v');
      } else if (token instanceof OperationPtg || (token instanceof AttrPtg sum && sum.isSum())) {
        int from =
            stack.length()
                - (token instanceof OperationPtg operation ? operation.getNumberOfOperands() : 1);
        String arguments = stack.substring(from);
        stack.setLength(from);
        String name =
            token instanceof AbstractFunctionPtg function
                ? function.getName()
                : token instanceof AttrPtg ? "SUM" : "";
        if (!name.isEmpty() && !SOUND.matcher(name + ":" + arguments).matches()) {
          return false;
        }
        stack.append(name.isEmpty() && !arguments.matches("v*") ? 'a' : 'v');
      }
    }
    return stack.toString().equals("v");
  }

  private static Ptg first(Ptg[] definition, Ptg otherwise) {
    return definition.length == 1 ? definition[0] : otherwise;
  }
}
