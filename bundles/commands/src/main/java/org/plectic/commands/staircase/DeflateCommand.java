package org.plectic.commands.staircase;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.InvalidInputException;
import org.plectic.api.Problem;
import org.plectic.api.ValueType;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;
import org.plectic.api.io.Variables;
import org.plectic.api.staircase.DeflatedPencil;
import org.plectic.api.staircase.Deflation;
import org.plectic.api.staircase.PalindromicDeflation;
import org.plectic.api.staircase.StructuredPencil;

/** Removes the infinite eigenvalues of a structured pencil, or the eigenvalue ±1 of a palindromic one. */
@Component
@Named(name = "deflate", summary = "Remove the infinite eigenvalues of a pencil, and keep its structure.")
public final class DeflateCommand implements Command {
    private enum Palindrome {
        PALINDROMIC,
        ANTI_PALINDROMIC
    }

    private static final Parameter<String> FILE = Parameter.operand("FILE", "Holds N and M, or with --structure A.");
    private static final Parameter<Palindrome> STRUCTURE = Parameter.option(
            "--structure",
            "KIND",
            ValueType.choice(Palindrome.class),
            "palindromic, λAᴴ − A, or anti-palindromic, λAᴴ + A. N and M show their structure themselves.");
    private static final Parameter<Double> EIGENVALUE = Parameter.option(
            "--eigenvalue",
            "E",
            ValueType.number("1 or -1", value -> Math.abs(value) == 1),
            "The one to remove: by default 1 from a palindromic pencil, and -1 from an anti-palindromic one.");
    private static final Parameter<Boolean> TRANSPOSE =
            Parameter.flag("--transpose", "With a complex A, take Aᵀ in place of Aᴴ.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, STRUCTURE, EIGENVALUE, TRANSPOSE, Decisions.TOLERANCE);
    }

    @Override
    public String help() {
        return """
                The pencil λN − M is regular, of any index. N and M are each symmetric or skew-symmetric, or each \
                Hermitian or skew-Hermitian; or M is ±Nᵀ or ±Nᴴ. The result is a basis V of the deflating subspace \
                of the eigenvalues that stay, and VᴴNV and VᴴMV as N and M (Vᵀ where the structure is the \
                transpose's).

                Example: plectic deflate examples/singular-arc.json --method schur-complement""";
    }

    @Override
    public Report run(Invocation call) {
        Problem<DeflatedPencil> problem = call.read(call.get(FILE), file -> problem(file, call));
        DeflatedPencil part = call.solve(problem);
        String removed =
                problem instanceof PalindromicDeflation palindromic ? "at " + palindromic.eigenvalue() : "at infinity";
        Report report = new Report()
                .put("finite", part.order())
                .put("removed", part.removed())
                .line("Deflated from order " + part.v().rows() + " to " + part.order())
                .line("eigenvalues removed", part.removed() + " " + removed)
                .matrix("N", part.n())
                .matrix("M", part.m())
                .matrix("V", part.v());
        return Decisions.add(report, part.decisions());
    }

    private static Problem<DeflatedPencil> problem(Variables file, Invocation call) {
        Optional<PalindromicDeflation> palindromic = palindromic(file, call);
        double tolerance = Decisions.tolerance(call);
        if (palindromic.isPresent()) {
            PalindromicDeflation problem = palindromic.get().withTolerance(tolerance);
            return call.find(EIGENVALUE)
                    .map(value -> problem.withEigenvalue(value.intValue()))
                    .orElse(problem);
        }
        if (call.has(EIGENVALUE) || call.has(STRUCTURE)) {
            throw new InvalidInputException("--structure and --eigenvalue are for palindromic pencils, and M is not "
                    + call.find(STRUCTURE)
                            .map(kind -> sigma(kind) > 0 ? "" : "minus ")
                            .orElse("plus or minus ") + "the transpose of N.");
        }
        return Deflation.of(file.get("N"), file.get("M")).withTolerance(tolerance);
    }

    private static Optional<PalindromicDeflation> palindromic(Variables file, Invocation call) {
        Optional<Integer> sigma = call.find(STRUCTURE).map(DeflateCommand::sigma);
        if (sigma.isPresent() && file.spelling("N").isEmpty()) {
            return Optional.of(PalindromicDeflation.of(file.get("A"), sigma.get(), !call.has(TRANSPOSE)));
        }
        if (file.spelling("N").isEmpty() && file.spelling("A").isPresent()) {
            throw new InvalidInputException("There is no matrix N. For a pencil made of A, add --structure palindromic"
                    + " or --structure anti-palindromic.");
        }
        Optional<PalindromicDeflation> found = PalindromicDeflation.find(file.get("N"), file.get("M"))
                .filter(problem -> sigma.isEmpty() || problem.sigma() == sigma.get());
        // With M = ±N the pencil has both structures, and then the options decide.
        boolean asked = sigma.isPresent() || call.has(EIGENVALUE);
        return found.filter(problem -> asked || !isStructured(problem));
    }

    private static boolean isStructured(PalindromicDeflation problem) {
        try {
            StructuredPencil.of(problem.n(), problem.m());
            return true;
        } catch (InvalidInputException unstructured) {
            return false;
        }
    }

    private static int sigma(Palindrome kind) {
        return kind == Palindrome.PALINDROMIC ? 1 : -1;
    }
}
