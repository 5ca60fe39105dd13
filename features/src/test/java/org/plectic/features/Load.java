package org.plectic.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import org.plectic.api.Registry;

/** Threads that solve without a pause until they are closed. Closing fails if any solve failed or was wrong. */
final class Load implements AutoCloseable {
    private final List<CompletableFuture<Void>> threads = new ArrayList<>();
    private final Set<String> versionsSeen = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    Load(Registry registry, int count) {
        Runnable solving = () -> {
            do {
                versionsSeen.addAll(Host.versionsThatAnswer(registry));
                Thread.yield();
            } while (!closed);
        };
        for (int k = 0; k < count; k++) {
            threads.add(CompletableFuture.runAsync(solving, task -> new Thread(task).start()));
        }
    }

    void awaitAnswerFrom(String version) {
        versionsSeen.remove(version);
        Host.await(
                () -> versionsSeen.contains(version) || threads.stream().anyMatch(Future::isDone),
                "an answer from version " + version);
    }

    @Override
    public void close() {
        closed = true;
        threads.forEach(CompletableFuture::join);
    }
}
