package org.plectic.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.plectic.api.InvalidInputException;
import org.plectic.api.command.Parameter;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Parses a command's words with picocli, from its declared parameters and the common ones. */
final class Syntax {
    private Syntax() {}

    static Arguments parse(String command, List<Parameter<?>> own, List<String> words) {
        var parameters = new ArrayList<>(own);
        parameters.addAll(CommonOptions.ALL);
        CommandSpec spec = CommandSpec.create().name("plectic " + command);
        spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        spec.interpolateVariables(false);
        var specs = new ArrayList<ArgSpec>();
        for (Parameter<?> parameter : parameters) {
            specs.add(
                    parameter.isOperand()
                            ? operand(parameter, spec.positionalParameters().size())
                            : option(parameter));
            spec.add(specs.get(specs.size() - 1));
        }
        try {
            ParseResult parsed = new CommandLine(spec).parseArgs(words.toArray(String[]::new));
            return collect(command, parameters, specs, parsed);
        } catch (CommandLine.ParameterException wrong) {
            throw usage(command, complaint(wrong));
        }
    }

    private static Arguments collect(
            String command, List<Parameter<?>> parameters, List<ArgSpec> specs, ParseResult parsed) {
        var given = new HashMap<String, List<String>>();
        for (int k = 0; k < specs.size(); k++) {
            Parameter<?> parameter = parameters.get(k);
            boolean raisedFlag = arity(parameter) == 0 && parsed.hasMatchedOption(parameter.name());
            List<String> values =
                    raisedFlag ? List.of("true") : List.copyOf(specs.get(k).stringValues());
            if (values.isEmpty() && parameter.isRequired()) {
                throw usage(command, parameter.name() + " is missing");
            }
            if (!parameter.isRepeatable() && arity(parameter) > 0 && values.size() > arity(parameter)) {
                throw usage(command, parameter.name() + " is given twice");
            }
            if (!values.isEmpty()) {
                given.put(parameter.name(), values);
            }
        }
        var arguments = new Arguments(given);
        parameters.forEach(arguments::all); // refuses a wrong value before any work is spent
        return arguments;
    }

    private static ArgSpec operand(Parameter<?> parameter, int place) {
        return PositionalParamSpec.builder()
                .paramLabel(parameter.label())
                .index(parameter.isRepeatable() ? place + "..*" : String.valueOf(place))
                .arity("0..1")
                .type(String[].class)
                .build();
    }

    private static ArgSpec option(Parameter<?> parameter) {
        return OptionSpec.builder(parameter.name())
                .paramLabel(parameter.label())
                .arity(String.valueOf(arity(parameter)))
                .type(arity(parameter) == 0 ? boolean[].class : String[].class)
                .build();
    }

    private static int arity(Parameter<?> parameter) {
        return parameter.label().isEmpty() ? 0 : parameter.label().split(" ", -1).length;
    }

    private static String complaint(CommandLine.ParameterException wrong) {
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            return unmatched.isUnknownOption() ? "There is no option " + word : "'" + word + "' is one word too many";
        }
        return String.valueOf(wrong.getMessage());
    }

    private static InvalidInputException usage(String command, String complaint) {
        return new InvalidInputException(complaint + "; see `plectic " + command + " --help`.");
    }
}
