package org.plectic.api.command;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Describes a {@link Command} in service properties, so that it is loaded only when it runs. */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Named {
    /** Starts the name of each service property. */
    String PREFIX_ = "plectic.command.";

    /** The word that users type. */
    String name();

    /** One line for the list of commands. */
    String summary();
}
