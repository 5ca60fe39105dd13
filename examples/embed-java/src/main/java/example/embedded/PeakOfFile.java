package example.embedded;

import java.nio.file.Path;
import org.plectic.api.norm.PeakGain;
import org.plectic.launcher.Plectic;

/** A plain Java program that prints the H∞ norm of the model in a file. */
public final class PeakOfFile {
    private PeakOfFile() {}

    /** Takes the file. */
    public static void main(String[] arguments) {
        System.out.println(norm(Path.of(arguments[0])));
    }

    static double norm(Path file) {
        try (var plectic = Plectic.start()) {
            var model = plectic.readModel(file);
            return plectic.solve(PeakGain.hinf(model)).value();
        }
    }
}
