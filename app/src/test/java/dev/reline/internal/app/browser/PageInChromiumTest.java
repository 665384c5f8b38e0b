package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The main trip, by pointer and by keyboard. */
class PageInChromiumTest extends OnThePage {
  @Test
  void fromAWorkbookToAPlanByDragging() throws IOException {
    new MainTrip(page, folder).make(ui.address());
  }

  @Test
  void theSameTripByKeyboardAlone() throws IOException {
    page.visit(ui.address(), "open");
    page.tabTo("#tasks-file");
    page.find("#tasks-file").sendKeys(MainTrip.workbook(folder, "typed"));
    page.awaitText(".drop", "typed.xlsx");
    enter("#accept");
    enter("#to-solve");
    enter("#solve");
    page.awaitText("#verdict", "Optimal");
    enter("#to-adjust");

    page.tabTo("[name=period]");
    if (page.has("#period-2:checked")) {
      page.press(Keys.ARROW_LEFT);
    }
    page.find(station(1) + " " + task("B"));
    page.tabTo(task("A"));
    page.press(Keys.SPACE, Keys.ARROW_RIGHT);
    page.find(station(2) + "[data-mark=BARRED]");
    page.press(Keys.SPACE);
    page.awaitText("#faults", "before its predecessor A");
    page.pressWithControl("z");
    page.awaitText("#faults", "Every rule is kept");

    page.tabTo("[name=period]");
    page.press(Keys.ARROW_RIGHT);
    page.find(station(3));
    page.tabTo(task("A"));
    page.press(Keys.END, "p");
    page.awaitText("#verdict", "Not valid");
    enter("#solve-again");
    page.awaitText("#verdict", "Optimal");
    assertThat(page.text("#total")).isEqualTo("625");

    enter("#step-take-away");
    enter("#download-plan-json");
    enter("#download-problem-xlsx");
    MainTrip.assertCheckAgrees(folder, "typed", "json");
  }

  private static void enter(String selector) {
    page.tabTo(selector);
    page.press(Keys.ENTER);
  }
}
