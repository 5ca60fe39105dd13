package org.plectic.workbench;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Admits only those who know the token, and no page of another site that runs in the user's browser. */
final class Guard {
    private static final String BEARER = "Bearer ";

    private final String token;

    Guard(String token) {
        this.token = token;
    }

    static Guard withNewToken() {
        var bits = new byte[24];
        new SecureRandom().nextBytes(bits);
        return new Guard(HexFormat.of().formatHex(bits));
    }

    /** The token is the first segment of the path, because a cookie would also go to every other port of the host. */
    String address(int port) {
        return "http://" + LoopbackServer.HOST + ":" + port + "/" + token + "/";
    }

    /**
     * The path of an admitted request, without the token.
     *
     * @param headers gives a header by its name, or null
     */
    String admit(int port, String path, Function<String, @Nullable String> headers) {
        String host = Objects.toString(headers.apply("Host"), "").toLowerCase(Locale.ROOT);
        if (!List.of(LoopbackServer.HOST + ":" + port, "localhost:" + port).contains(host)) {
            throw new Refusal(403, "forbidden", "The workbench answers only under its own address.");
        }
        String origin = headers.apply("Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            throw new Refusal(403, "forbidden", "The workbench does not answer other sites.");
        }
        String[] segments = path.split("/", 3);
        if (segments.length > 1 && isToken(segments[1])) {
            return path.substring(1 + token.length());
        }
        String authorization = Objects.toString(headers.apply("Authorization"), "");
        if (authorization.startsWith(BEARER) && isToken(authorization.substring(BEARER.length()))) {
            return path;
        }
        throw new Refusal(401, "unauthorized", "Open the address that `plectic serve` printed, with its token.");
    }

    private boolean isToken(String offered) {
        return MessageDigest.isEqual(token.getBytes(StandardCharsets.UTF_8), offered.getBytes(StandardCharsets.UTF_8));
    }
}
