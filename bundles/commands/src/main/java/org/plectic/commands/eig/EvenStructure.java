package org.plectic.commands.eig;

import java.util.List;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Problem;
import org.plectic.api.command.Invocation;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.io.Variables;
import org.plectic.api.pencil.DeflatingSubspace;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.EvenEigenvalues;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.pencil.PencilBalancing;
import org.plectic.api.pencil.PencilScaling;

/** An even pencil λN − M, with all its eigenvalues. */
@Component(service = {EigenStructure.class, BalanceStructure.class})
public final class EvenStructure implements EigenStructure, BalanceStructure {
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
        return "λN - M with N = -N' and M = M', real or complex, of any index";
    }

    @Override
    public Problem<Spectrum> eigenvalues(Variables variables, EigenQuery query) {
        return EvenEigenvalues.of(pencilIn(variables))
                .withVectors(query.vectors() ? Eigenvectors.ALL : Eigenvectors.NONE);
    }

    @Override
    public Problem<Subspace> subspace(Variables variables, EigenQuery query) {
        query.requireStableSubspace(this);
        return DeflatingSubspace.stable(pencilIn(variables));
    }

    @Override
    public Function<Invocation, Balanced> prepare(Variables variables) {
        EvenPencil pencil = pencilIn(variables);
        return call -> {
            PencilScaling scaling = call.solve(PencilBalancing.of(pencil));
            EvenPencil balanced = scaling.apply(pencil);
            return new Balanced(
                    List.of(balanced.n(), balanced.m()), scaling.right().transpose(), scaling.right(), 0);
        };
    }

    private static EvenPencil pencilIn(Variables variables) {
        return EvenPencil.of(variables.get("N"), variables.get("M"));
    }
}
