package org.plectic.workbench;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.plectic.api.Request;
import org.plectic.api.command.Commands;
import org.plectic.api.command.Outcome;
import org.plectic.api.command.Session;

/** Runs commands for HTTP clients. It keeps nothing between requests: files come and go inside them. */
final class Api {
    /** These take over a console, or lay out a project on disk. */
    private static final Set<String> LOCAL = Set.of("batch", "new", "serve", "shell");

    private final Commands commands;
    private final Request standing;
    private final Semaphore jobs;
    private final int megabytes;

    Api(Commands commands, Request standing, int jobs, int megabytes) {
        this.commands = commands;
        this.standing = standing;
        this.jobs = new Semaphore(jobs);
        this.megabytes = Math.min(megabytes, 2000);
    }

    JsonObject commands() {
        var answer = new JsonObject();
        answer.add("commands", new Gson().toJsonTree(names()));
        return answer;
    }

    /** It solves nothing, so it does not count as a job. */
    JsonObject solvers() {
        Session withoutFiles = new Session() {};
        return JsonParser.parseString(
                        commands.run(List.of("solvers"), withoutFiles).json())
                .getAsJsonObject();
    }

    /**
     * The command's JSON, with the files that it wrote. The job is taken first, which bounds the memory of the bodies too.
     *
     * @param length what the client has announced, or −1
     */
    JsonObject run(String command, long length, InputStream body) throws IOException {
        if (!names().contains(command)) {
            throw Refusal.notFound();
        }
        requireSmall(length);
        if (!jobs.tryAcquire()) {
            throw new Refusal(429, "busy", "The workbench is running as many commands as it may. Try again shortly.");
        }
        try {
            byte[] bytes = body.readNBytes(megabytes * 1_000_000 + 1);
            requireSmall(bytes.length);
            return run(command, Job.parse(new String(bytes, StandardCharsets.UTF_8)));
        } finally {
            jobs.release();
        }
    }

    private JsonObject run(String command, Job job) throws IOException {
        try (var workspace = new Workspace(job.files(), standing)) {
            List<String> words =
                    Stream.concat(Stream.of(command), job.arguments().stream()).toList();
            Outcome outcome = commands.run(words, workspace);
            JsonObject answer =
                    JsonParser.parseString(workspace.hideFolder(outcome.json())).getAsJsonObject();
            var files = new JsonObject();
            workspace
                    .written()
                    .forEach((name, content) ->
                            files.addProperty(name, Base64.getEncoder().encodeToString(content)));
            answer.add("files", files);
            return answer;
        }
    }

    private List<String> names() {
        return commands.names().stream().filter(name -> !LOCAL.contains(name)).toList();
    }

    private void requireSmall(long length) {
        if (length > megabytes * 1_000_000L) {
            throw new Refusal(
                    413,
                    "too-large",
                    "A request may have " + megabytes + " MB. `plectic serve --max-request MB` allows more.");
        }
    }
}
