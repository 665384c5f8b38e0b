package dev.reline.internal.formats.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void textAttributesAndLinksAreEscaped() {
    assertThat(
            Html.tag("p.a.b", "<i>", List.of(1, Html.tag("b", "&")))
                .with("title", "\">")
                .toString())
        .isEqualTo("<p class=\"a b\" title=\"&quot;&gt;\">&lt;i&gt;1<b>&amp;</b></p>");
    assertThat(Html.link("javascript:x/a b#1.html", "go").toString())
        .isEqualTo("<a href=\"javascript%3Ax/a%20b%231.html\">go</a>");
  }

  @Test
  void onlyAPageWithAChartCarriesTheLibrary() {
    Page page = new Page("Title", "");
    assertThat(new String(page.toBytes(), UTF_8)).doesNotContain("<script");
    page.add(page.chart(new Chart(Chart.Kind.BARS, "Cost", List.of("</script>"), List.of())));
    assertThat(new String(page.toBytes(), UTF_8)).contains("echarts", "[\"\\u003c/script>\"]");
  }

  @Test
  void roundingNeverHidesAGapOrASmallFigure() {
    assertThat(Figures.gap(1e-9)).isEqualTo("0.01%");
    assertThat(Figures.gap(0.07)).isEqualTo("7.00%");
    assertThat(Figures.time(new BigDecimal("0.000123456"))).isEqualTo("0.0001235");
    assertThat(Figures.money(new BigDecimal("0.125"))).isEqualTo("0.125");
  }
}
