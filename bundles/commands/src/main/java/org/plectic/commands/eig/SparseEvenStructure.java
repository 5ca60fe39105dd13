package org.plectic.commands.eig;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Problem;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.io.Variables;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.sparse.NearestEigenvalues;

/** A real even pencil λN − M, with the eigenvalues near a shift. */
@Component(service = EigenStructure.class)
public final class SparseEvenStructure implements EigenStructure {
    @Override
    public String name() {
        return "even";
    }

    @Override
    public List<String> matrices() {
        return List.of("N", "M");
    }

    @Override
    public String description() {
        return "λN - M with N = -N' and M = M', real, large and sparse";
    }

    @Override
    public boolean isPartial() {
        return true;
    }

    @Override
    public Problem<Spectrum> eigenvalues(Variables variables, EigenQuery query) {
        EvenPencil pencil = EvenPencil.of(variables.get("N"), variables.get("M"));
        var problem = NearestEigenvalues.of(pencil, query.near().orElseThrow(), query.count());
        return query.vectors() ? problem.withVectors() : problem;
    }
}
