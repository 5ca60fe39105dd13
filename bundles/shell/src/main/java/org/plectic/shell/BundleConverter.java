package org.plectic.shell;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Lets {@code update}, {@code stop} and the like take a bundle by its id or its symbolic name. */
@Component(property = Converter.CONVERTER_CLASSES + "=org.osgi.framework.Bundle")
public final class BundleConverter implements Converter {
    private final BundleContext framework;

    /** Called by the framework. */
    @Activate
    public BundleConverter(BundleContext framework) {
        this.framework = framework;
    }

    /** Of several bundles with one name, the newest. */
    @Override
    public @Nullable Object convert(Class<?> type, Object word) {
        if (!type.equals(Bundle.class)) {
            return null;
        }
        return Arrays.stream(framework.getBundles())
                .filter(bundle -> word.toString().equals(String.valueOf(bundle.getBundleId()))
                        || word.toString().equals(bundle.getSymbolicName()))
                .max(Comparator.comparing(Bundle::getBundleId))
                .orElse(null);
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter others) {
        return value instanceof Bundle ? value.toString() : null;
    }
}
