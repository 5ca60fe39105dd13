package org.plectic.workbench;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The body of a request to run a command: the words after its name, and the files that they name. */
record Job(List<String> arguments, Map<String, byte[]> files) {
    private static final int MOST_FILES = 100;

    static Job parse(String json) {
        var job = new Job(new ArrayList<>(), new LinkedHashMap<>());
        try (var reader = new JsonReader(new StringReader(json))) {
            reader.setStrictness(Strictness.STRICT);
            reader.beginObject();
            while (reader.hasNext()) {
                switch (reader.nextName()) {
                    case "arguments" -> job.readArguments(reader);
                    case "files" -> job.readFiles(reader);
                    default -> throw malformed();
                }
            }
            reader.endObject();
        } catch (IOException | IllegalStateException | IllegalArgumentException fault) {
            throw malformed();
        }
        return job;
    }

    private void readArguments(JsonReader reader) throws IOException {
        reader.beginArray();
        while (reader.hasNext()) {
            arguments.add(reader.nextString());
        }
        reader.endArray();
    }

    private void readFiles(JsonReader reader) throws IOException {
        reader.beginObject();
        while (reader.hasNext()) {
            files.put(reader.nextName(), Base64.getDecoder().decode(reader.nextString()));
            if (files.size() > MOST_FILES) {
                throw new Refusal(413, "too-large", "A request may hold " + MOST_FILES + " files.");
            }
        }
        reader.endObject();
    }

    private static Refusal malformed() {
        return Refusal.badRequest("The body must be a JSON object with a list of words, arguments, and with files, "
                + "which maps each name to its content in Base64.");
    }
}
