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
import org.plectic.api.pencil.PencilBalancing;
import org.plectic.api.pencil.PencilScaling;
import org.plectic.api.pencil.ShhEigenvalues;
import org.plectic.api.pencil.ShhPencil;

/** A skew-Hamiltonian/Hamiltonian pencil λS − H. */
@Component(service = {EigenStructure.class, BalanceStructure.class})
public final class ShhStructure implements EigenStructure, BalanceStructure {
    @Override
    public String name() {
        return "shh";
    }

    @Override
    public List<String> matrices() {
        return List.of("S", "H");
    }

    @Override
    public String description() {
        return "λS - H with S skew-Hamiltonian and H Hamiltonian; V is for the eigenvalues iω, ω > 0";
    }

    @Override
    public Problem<Spectrum> eigenvalues(Variables variables, EigenQuery query) {
        return ShhEigenvalues.of(pencilIn(variables))
                .withVectors(query.vectors() ? Eigenvectors.IMAGINARY : Eigenvectors.NONE);
    }

    @Override
    public Problem<Subspace> subspace(Variables variables, EigenQuery query) {
        query.requireStableSubspace(this);
        return DeflatingSubspace.stable(pencilIn(variables));
    }

    @Override
    public Function<Invocation, Balanced> prepare(Variables variables) {
        ShhPencil pencil = pencilIn(variables);
        return call -> {
            PencilScaling scaling = call.solve(PencilBalancing.of(pencil));
            ShhPencil balanced = scaling.apply(pencil);
            return new Balanced(
                    List.of(balanced.s(), balanced.h()), scaling.left(), scaling.right(), scaling.isolated());
        };
    }

    private static ShhPencil pencilIn(Variables variables) {
        return ShhPencil.of(variables.get("S"), variables.get("H"));
    }
}
