package dev.domotion.internal.review.approve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Decides whom the review server answers. Any page in the user's browser can reach loopback: the
 * Host stops DNS rebinding, the Origin stops other sites, and the token stops other local users.
 */
final class RequestGuard {
  private static final int TOKEN_BYTES = 16;

  private final Set<String> hosts;
  private final String token;

  RequestGuard(int port) {
    hosts = Set.of("127.0.0.1:" + port, "localhost:" + port);
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    token = HexFormat.of().formatHex(random);
  }

  String token() {
    return token;
  }

  /** Why a request is turned away, if it is. */
  Optional<String> objection(String method, Headers headers, String offeredToken) {
    String host =
        String.join(",", headers.getOrDefault("Host", List.of())).toLowerCase(Locale.ROOT);
    if (!hosts.contains(host)) {
      return Optional.of("This server answers to 127.0.0.1 and localhost only.");
    }
    // A browser names the origin of every POST, and leaves it out of a plain GET.
    List<String> origin = headers.get("Origin");
    boolean reading = method.equals("GET") || method.equals("HEAD");
    if (origin == null ? !reading : !origin.equals(List.of("http://" + host))) {
      return Optional.of("Only the report's own page may ask this.");
    }
    if (!MessageDigest.isEqual(token.getBytes(UTF_8), offeredToken.getBytes(UTF_8))) {
      return Optional.of("Open the address that the review command printed, with its token.");
    }
    return Optional.empty();
  }
}
