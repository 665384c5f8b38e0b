package dev.reline.internal.formats.table.grid;

import static dev.reline.internal.formats.table.grid.RawWorkbooks.STYLES;
import static dev.reline.internal.formats.table.grid.RawWorkbooks.rows;
import static dev.reline.internal.formats.table.grid.RawWorkbooks.xlsx;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;

class XlsxCellsTest {
  private static final String UNCALCULATED = "<calcPr fullCalcOnLoad='1'/>";
  private static final String NO_RESULT = "a formula with no stored result ERROR";

  private static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  private static String number(Object value) {
    return "<c><v>" + value + "</v></c>";
  }

  private static String text(String value) {
    return "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
  }

  private static String formula(String formula, String stored) {
    return "<c><f>" + formula + "</f><v>" + stored + "</v></c>";
  }

  private static String merged(String range) {
    return "<mergeCell ref='" + range + "'/>";
  }

  @Test
  void aSharedSumIsASumInEveryCell() {
    String sheet =
        row(number(1), number(2), formula("A1+B1", "3"))
            + row(number(3), number(4), formula("A2*B2", "12"))
            + row(
                "<c><f t='shared' si='0'>SUM(A1:A2)</f><v>4</v></c>",
                "<c><f t='shared' si='0'/><v>6</v></c>",
                formula("SUM(A1:A2)", "4"))
            + row(formula("A3", "4"), formula("SUBTOTAL(1,B1:B2)", "3"));
    assertThat(rows(xlsx("", "", sheet)))
        .containsExactly("1|2|3 SUM_ACROSS", "3|4|12", "4 SUM|6 SUM|4", "4|3");
  }

  @Test
  void formulasThatNoSpreadsheetCalculatedAreCalculated() {
    String book = UNCALCULATED + "<definedName name='pace'>Line!$A$1</definedName>";
    String sheet =
        row(number(1.5), "<c><f t='shared' si='7'>A1*$A$1+SUM(Line!A$1:A1)</f><v>0</v></c>")
            + row(number(4), "<c><f t='shared' si='7'/><v>0</v></c>", formula("B2*pace", "0"))
            + row(
                "<c s='3'><f>TIME(0,1,30)</f></c>",
                formula("\"T\"&amp;A2", "0"),
                formula("1/0", "0"));
    assertThat(rows(xlsx(book, STYLES, sheet)))
        .containsExactly("1.5|3.75", "4|11.5|17.25", "90 CLOCK|T4|#DIV/0! ERROR");
  }

  @Test
  void nothingButZerosOrAMissingResultIsEnoughToCalculate() {
    assertThat(rows(xlsx("", "", row(formula("2*3", "0"), formula("A1+1", "0")))))
        .containsExactly("6|7");
    assertThat(rows(xlsx("", "", row(formula("2*3", ""), formula("A1+1", "7")))))
        .containsExactly("6|7");
  }

  @Test
  void theResultsOfASpreadsheetStand() {
    assertThat(rows(xlsx("", "", row(formula("RAND()", "0.25"), formula("STUDY(1)", "0")))))
        .containsExactly("0.25|0");
  }

  @Test
  void onlyWhatHasNoResultIsCalculatedAndOnlyIfThatCanBeDoneRightly() {
    String byRow = "SUMPRODUCT((LEFT(A1:A2,1)=\"x\")*B1:B2)";
    String data = row(text("xa"), number(3)) + row(text("b"), number(4));
    String formulas =
        row(
            formula(byRow, "3"),
            formula(byRow, ""),
            formula("A3*2", ""),
            formula("SUMPRODUCT((A1:A2=\"b\")*B1:B2)", ""),
            formula("SUMIF(A1:A2,\"b\",B1:B2)+SUM(F1:F100000)", ""));
    assertThat(rows(xlsx(UNCALCULATED, "", data + formulas))).endsWith("3|" + NO_RESULT + "|6|4|4");
  }

  @Test
  void aModuleOfMacrosIsNoDamage() {
    assertThat(rows(xlsx("<sheets><sheet name='Module1' id=''/></sheets>", "", row(number(1)))))
        .containsExactly("1");
  }

  @Test
  void whatCannotBeCalculatedIsNeverZero() {
    String sheet =
        row(
                formula("STUDY(1)", "0"),
                formula("IFERROR(A1+5,0)", "0"),
                formula("Times[Net]", "0"),
                formula("IFERROR(C1,1)", "0"))
            + row(formula("Times[Net]", "8"), formula("A2*2", "0"), formula("STUDY(2)", "9"))
            + row("<c><f t='array' ref='A3:B3'>A2:B2*2</f><v>0</v></c>", number(0), number(0));
    assertThat(rows(xlsx(UNCALCULATED, "", sheet)))
        .containsExactly(
            String.join("|", Collections.nCopies(4, NO_RESULT)),
            "8|16|9",
            NO_RESULT + "|" + NO_RESULT + "|0");
    assertThat(rows(xlsx(UNCALCULATED, "", row(formula("A1+1", "0")))))
        .singleElement()
        .asString()
        .endsWith("ERROR");
    assertThat(
            rows(
                xlsx(
                    UNCALCULATED,
                    "",
                    row(formula("SUM(B:B)", "0"))
                        + "<row r='70000'><c r='B70000'><v>5</v></c></row>")))
        .containsExactly(NO_RESULT, "|5");
  }

  @Test
  void mergedCellsShowTheirFirstCell() {
    String sheet =
        row(text("Forecast"), text("hidden"))
            + row(text("Month"), text("Jan"), text("Feb"), "<c/>", text("Mar"))
            + row(text("Takt"), number(70), number(1), "<c/>", number(45))
            + row(number(2), number(9), number(8))
            + row(text("hidden"))
            + merged("A1:E1")
            + merged("B3:D3")
            + merged("A3:A5");
    assertThat(rows(xlsx("", "", sheet)))
        .containsExactly("Forecast", "Month|Jan|Feb||Mar", "Takt|70|^70||45", "^Takt|9|8");
  }

  @Test
  void clocksAreKnownByTheirStyle() {
    String sheet =
        row(
            "<c s='1'><v>0.5</v></c><c s='2'><v>1.25</v></c><c s='2'><v>0.0625</v></c><c s='5'><v>0.000347222222222</v></c>");
    assertThat(rows(xlsx("", STYLES, sheet)))
        .containsExactly("43200 CLOCK_HOURS|108000 CLOCK_HOURS|5400 CLOCK|30 CLOCK");
  }

  @Test
  void strictDatesAndTimes() {
    String sheet =
        row(
            "<c s='1' t='d'><v>02:09:59.99999999999981250</v></c>",
            "<c s='3' t='d'><v>1899-12-31T00:00:42Z</v></c>",
            "<c s='2' t='d'><v>1899-12-31T06:00:00</v></c>",
            "<c s='4' t='d'><v>2031-02-01</v></c>",
            "<c t='d'><v>PT1M5S</v></c>");
    assertThat(rows(xlsx("", STYLES, sheet)))
        .containsExactly("7800 CLOCK_HOURS|42 CLOCK|108000 CLOCK_HOURS|2031-02-01|65 CLOCK");
    assertThat(rows(xlsx("<workbookPr date1904='1'/>", STYLES, row("<c s='4'><v>31</v></c>"))))
        .containsExactly("1904-02-01");
  }

  @Test
  void alternateContentCountsOnce() {
    String styles =
        """
        <cellXfs xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006'><xf/>
        <mc:AlternateContent><mc:Choice><xf numFmtId='2'/></mc:Choice><mc:Fallback><xf numFmtId='2'/></mc:Fallback></mc:AlternateContent>
        <xf numFmtId='45'/></cellXfs>""";
    assertThat(rows(xlsx("", styles, row("<c s='1'><v>3</v></c><c s='2'><v>0.000625</v></c>"))))
        .containsExactly("3|54 CLOCK");
  }

  @Test
  void aWideFigureUnderColumnsThatDifferStandsOnce() {
    String sheet =
        row(text("Task"), text("Time"), text("After"))
            + row(number(1), number(10))
            + row(number(2), number(20), number(1))
            + row(text("Takt"), number(60))
            + merged("B4:C4");
    assertThat(rows(xlsx("", "", sheet))).endsWith("Takt|60");
  }
}
