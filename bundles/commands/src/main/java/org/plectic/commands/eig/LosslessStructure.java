package org.plectic.commands.eig;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Problem;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.LosslessEigenvalues;
import org.plectic.api.pencil.LosslessPencil;

/** The eigenproblem BAx = λEx of a lossless Hamiltonian system. */
@Component(service = EigenStructure.class)
public final class LosslessStructure implements EigenStructure {
    @Override
    public String name() {
        return "lossless";
    }

    @Override
    public List<String> matrices() {
        return List.of("B", "A", "E");
    }

    @Override
    public String description() {
        return "BAx = λEx with B = -B.' and A.'E = E.'A, real or complex";
    }

    @Override
    public Problem<Spectrum> eigenvalues(Variables variables, EigenQuery query) {
        Matrix a = variables.get("A");
        Matrix e = variables.find("E").filter(given -> !given.isEmpty()).orElseGet(() -> Matrix.identity(a.rows()));
        return LosslessEigenvalues.of(LosslessPencil.of(variables.get("B"), a, e))
                .withVectors(query.vectors() ? Eigenvectors.ALL : Eigenvectors.NONE);
    }
}
