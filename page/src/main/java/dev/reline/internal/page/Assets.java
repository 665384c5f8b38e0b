package dev.reline.internal.page;

import dev.reline.internal.formats.report.Page;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The page's own files and its libraries, all from the class path. */
final class Assets {
  private static final String WEBJARS = "/META-INF/resources/webjars/";
  private static final String REPORT = "/dev/reline/internal/formats/report/";
  private static final Pattern OWN = Pattern.compile("/app/([a-z-]+/)?[a-z-]+\\.(js|css|svg)");
  private static final Map<String, String> NAMED =
      Map.of(
          "/",
          "page/index.html",
          "/lib/report.css",
          REPORT + "page.css",
          "/lib/report.js",
          REPORT + "page.js",
          "/lib/yamazumi.js",
          REPORT + "yamazumi.js",
          "/lib/yamazumi.css",
          REPORT + "yamazumi.css",
          "/lib/echarts.js",
          Page.ECHARTS,
          "/lib/tabulator.js",
          WEBJARS + "tabulator-tables/6.3.1/dist/js/tabulator_esm.min.js",
          "/lib/tabulator.css",
          WEBJARS + "tabulator-tables/6.3.1/dist/css/tabulator.min.css",
          "/lib/sortable.js",
          WEBJARS + "sortablejs/1.15.6/modular/sortable.esm.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private Assets() {}

  static boolean serves(String path) {
    return NAMED.containsKey(path) || OWN.matcher(path).matches();
  }

  static void register(RoutesConfig routes) {
    for (String path : List.of("/", "/lib/*", "/app/*")) {
      routes.get(path, Assets::send);
    }
  }

  private static void send(Context request) {
    String path = request.path();
    String name = NAMED.getOrDefault(path, path.replaceFirst("/app/", "page/"));
    InputStream content = serves(path) ? Assets.class.getResourceAsStream(name) : null;
    if (content == null) {
      throw new NotFoundResponse();
    }
    request
        .contentType(TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8")
        .result(content);
  }
}
