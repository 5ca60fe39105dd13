package org.plectic.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
    private static final String HOST = "127.0.0.1:8000";
    private final Guard guard = new Guard("secret");

    @Test
    void theTokenComesInThePathOrAsABearer() {
        assertEquals("/api/solvers", guard.admit(8000, "/secret/api/solvers", Map.of("Host", HOST)::get));
        assertEquals(
                "/api/solvers",
                guard.admit(
                        8000, "/api/solvers", Map.of("Host", "localhost:8000", "Authorization", "Bearer secret")::get));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/", "/api/solvers", "/secre/", "/secrets/", "/x/secret/"})
    void withoutItNothingIsServed(String path) {
        assertEquals(401, status(path, Map.of("Host", HOST, "Authorization", "Bearer ")));
    }

    @Test
    void anotherHostOrOriginIsRefusedEvenWithTheToken() {
        assertEquals(403, status("/secret/", Map.of()));
        assertEquals(403, status("/secret/", Map.of("Host", "other.invalid:8000")));
        for (String origin : List.of("null", "http://other.invalid", "http://127.0.0.1:8001")) {
            assertEquals(403, status("/secret/", Map.of("Host", HOST, "Origin", origin)));
        }
    }

    private int status(String path, Map<String, String> headers) {
        return assertThrows(Refusal.class, () -> guard.admit(8000, path, headers::get))
                .status();
    }
}
