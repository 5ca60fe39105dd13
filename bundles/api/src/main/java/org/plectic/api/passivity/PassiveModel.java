package org.plectic.api.passivity;

import org.plectic.api.model.StateSpace;

/**
 * The answer to a {@link PassivityEnforcement}.
 *
 * @param model a model that passes the test; the given one, if that does
 * @param change the L∞ norm of the difference from the given model
 * @param steps the number of corrections
 */
public record PassiveModel(StateSpace model, double change, int steps) {}
