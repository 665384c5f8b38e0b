package dev.reline.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.UnauthorizedResponse;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Lets in only the user who was shown the key, and only from the page itself. */
final class AccessGuard {
  private static final int KEY_BYTES = 24;

  /** The charts style their parts by attribute; no script or style sheet may be inline. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline';"
          + " img-src 'self' data:; connect-src 'self'; frame-src 'self'; base-uri 'none';"
          + " form-action 'none'; frame-ancestors 'none'";

  private final String key;

  AccessGuard() {
    byte[] random = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(random);
    key = HexFormat.of().formatHex(random);
  }

  String key() {
    return key;
  }

  /** Runs before every route. Only the page's own files, which hold no data, need no key. */
  void check(Context request) {
    request
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "no-referrer")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("Cache-Control", "no-store");
    int port = request.req().getLocalPort();
    String host = Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
    if (!host.matches("(127\\.0\\.0\\.1|localhost)(:" + port + ")" + (port == 80 ? "?" : ""))) {
      throw new ForbiddenResponse("this server answers only at its own address");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equals("http://" + host)) {
      throw new ForbiddenResponse("this server answers only its own page");
    }
    String given =
        Optional.ofNullable(request.header("X-Reline-Key"))
            .or(() -> Optional.ofNullable(request.queryParam("key")))
            .orElse("");
    if (!Assets.serves(request.path())
        && !MessageDigest.isEqual(given.getBytes(UTF_8), key.getBytes(UTF_8))) {
      throw new UnauthorizedResponse("open the whole address that reline ui printed, with its key");
    }
  }
}
