package dev.reline.internal.formats.listing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Page;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListingTest {
  private record Offer(String name, Optional<BigDecimal> price, boolean firm) {}

  private static final Listing<Offer> OFFERS =
      new Listing<>(
          List.of(
              Column.text("name", "Name", Offer::name),
              Column.figure("price", "Price", Offer::price, Figures::money),
              Column.field("firm", Offer::firm),
              Column.figure("", "Letters", offer -> offer.name().length())),
          List.of(
              new Offer("=<a|b>", Optional.of(new BigDecimal("1.500")), true),
              new Offer("c", Optional.empty(), false)));

  @Test
  void peopleGetTheColumnsWithAHeading() {
    assertThat(OFFERS.toText())
        .isEqualTo("Name    Price  Letters\n=<a|b>   1.50        6\nc           -        1\n");
    assertThat(OFFERS.toMarkdown())
        .startsWith("| Name | Price | Letters |\n|---|--:|--:|\n| =\\<a\\|b\\> | 1.50 | 6 |\n");
    assertThat(OFFERS.toHtml(offer -> offer.firm() ? "best" : "").toString())
        .contains("<tr class=\"best\"><td>=&lt;a|b&gt;</td><td class=\"number\">1.50</td>");
  }

  @Test
  void scriptsGetTheColumnsWithAKey(@TempDir Path folder) {
    assertThat(new String(OFFERS.toCsv(), UTF_8).lines())
        .containsExactly("name,price,firm", "'=<a|b>,1.5,true", "c,,false");
    ListingFormats<Listing<Offer>> formats =
        ListingFormats.of(
            offers -> offers,
            0,
            (offers, json) -> offers.writeJson(json, "offers"),
            offers -> new Page("Offers", ""));
    formats.write(OFFERS, folder.resolve("offers.JSON"));
    assertThat(folder.resolve("offers.JSON"))
        .hasContent(
            """
            {"format": 1, "offers": [{"name": "=<a|b>", "price": 1.5, "firm": true}, \
            {"name": "c", "price": null, "firm": false}]}""");
    assertThatThrownBy(() -> formats.write(OFFERS, folder.resolve("offers.md")))
        .isInstanceOf(OutputException.class)
        .hasMessageContaining(".csv, .html, .json");
  }
}
