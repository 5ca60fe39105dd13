package org.plectic.commands.eig;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;

/** Permutes and scales a structured matrix or pencil, exactly and within its structure. */
@Component
@Named(name = "balance", summary = "Permute and scale a Hamiltonian matrix or a structured pencil, without rounding.")
public final class BalanceCommand implements Command {
    private final Structures<BalanceStructure> structures;

    /** Called by the framework. */
    @Activate
    public BalanceCommand(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<BalanceStructure> structures) {
        this.structures = new Structures<>(structures);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Structures.FILE, Structures.KIND);
    }

    @Override
    public String help() {
        return structures.help()
                + "\n\nEach balanced matrix equals left·original·right exactly. eig balances by itself."
                + "\n\nExample: plectic balance examples/hamiltonian.json -o balanced.mat";
    }

    @Override
    public Report run(Invocation call) {
        Optional<String> kind = structures.named(call);
        return call.read(
                        call.get(Structures.FILE),
                        variables -> step(structures.choose(kind, variables).get(0), variables))
                .apply(call);
    }

    private static Function<Invocation, Report> step(BalanceStructure structure, Variables variables) {
        return structure.prepare(variables).andThen(balanced -> {
            var report = new Report()
                    .put("isolated", balanced.isolated())
                    .line("Balanced as " + structure.name() + ", with " + balanced.isolated()
                            + " pairs of eigenvalues isolated");
            for (int i = 0; i < structure.matrices().size(); i++) {
                String name = structure.matrices().get(i);
                Matrix after = balanced.matrices().get(i);
                String before = Report.number(variables.get(name).norm());
                report.matrix(name, after).line("norm of " + name, before + " → " + Report.number(after.norm()));
            }
            return report.matrix("left", balanced.left()).matrix("right", balanced.right());
        });
    }
}
