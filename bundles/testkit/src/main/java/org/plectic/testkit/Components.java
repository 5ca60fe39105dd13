package org.plectic.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the Declarative Services components of the bundles on the class path, without a framework. */
public final class Components {
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation\\s+class=\"([^\"]+)\"");
    private static final List<Found> ALL = scan();

    private Components() {}

    /** A component's class, with its bundle's symbolic name and version. */
    public record Found(String className, String bundle, String version, String descriptor) {
        /** The class itself. */
        public Class<?> type() {
            try {
                return Class.forName(className, false, Components.class.getClassLoader());
            } catch (ClassNotFoundException missing) {
                throw new IllegalStateException(missing);
            }
        }

        /** A new instance, with no reference injected. */
        public <S> S create(Class<S> service) {
            try {
                return service.cast(type().getConstructor().newInstance());
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(className + " needs a public constructor without arguments", failure);
            }
        }
    }

    /** The components that publish this service. */
    public static List<Found> providing(Class<?> service) {
        String declaration = "<provide interface=\"" + service.getName() + "\"";
        return ALL.stream()
                .filter(found -> found.descriptor().contains(declaration))
                .toList();
    }

    private static List<Found> scan() {
        var found = new ArrayList<Found>();
        try {
            for (URL manifest :
                    Collections.list(Components.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
                found.addAll(declaredIn(manifest));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return List.copyOf(found);
    }

    private static List<Found> declaredIn(URL manifest) throws IOException {
        Attributes headers;
        try (InputStream in = manifest.openStream()) {
            headers = new Manifest(in).getMainAttributes();
        }
        String descriptors = headers.getValue("Service-Component");
        String bundle = headers.getValue("Bundle-SymbolicName");
        var found = new ArrayList<Found>();
        if (descriptors == null || bundle == null || descriptors.contains("*")) {
            return found;
        }
        for (String path : descriptors.split(",", -1)) {
            URL location = URI.create(manifest.toString().replace(JarFile.MANIFEST_NAME, path.strip()))
                    .toURL();
            try (InputStream in = location.openStream()) {
                String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                Matcher name = IMPLEMENTATION.matcher(xml);
                if (name.find()) {
                    found.add(new Found(
                            name.group(1), bundle.split(";", -1)[0], headers.getValue("Bundle-Version"), xml));
                }
            }
        }
        return found;
    }
}
