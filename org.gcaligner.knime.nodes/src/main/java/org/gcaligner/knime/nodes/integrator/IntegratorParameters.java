package org.gcaligner.knime.nodes.integrator;

import org.gcaligner.core.trace.Integrator;
import org.gcaligner.knime.nodes.common.TraceInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class IntegratorParameters extends Parameters {
    final FileInput files = group("files", new FileInput("Raw runs", 0));

    final Field<Double> leastSignalToNoise = number(
                    "leastSignalToNoise",
                    Integrator.DEFAULT.leastSignalToNoise(),
                    "Minimum signal to noise",
                    "A peak's height over the standard deviation of the noise.")
            .within(Field.Range.POSITIVE)
            .under("Integration");

    final Field<Double> from = number(
                    "from", 0, "From (min)", "Peaks before this time, such as the solvent, are left out.")
            .optional(5.0);

    final Field<Double> to =
            number("to", 0, "To (min)", "Peaks after this time are left out.").optional(60.0);

    final Field<Double> stiffness = number(
                    "stiffness",
                    Integrator.DEFAULT.stiffness(),
                    "Stiffness of the baseline",
                    "Above 1 the baseline passes under broader humps. Below 1 it follows them.")
            .within(Field.Range.POSITIVE)
            .advanced();

    final Field<Boolean> deconvolve = flag(
                    "deconvolve",
                    true,
                    "Deconvolve GC-MS runs",
                    "Gives a row per compound, with its clean spectrum and the best ion to quantify it by, where otherwise a peak may hold several. It changes nothing for a single detector.")
            .releasedAs(false);

    final TraceInput traces = group("traces", new TraceInput());

    final Field<Boolean> skipBroken = flag(
                    "skipBroken",
                    false,
                    "Skip files that cannot be read",
                    "Gives a warning for a broken file, instead of failing.")
            .advanced();

    final Field<String> report = reportFile();

    Integrator integrator() {
        return new Integrator(
                leastSignalToNoise.get(),
                from.get() == 0 ? Integrator.DEFAULT.from() : from.get(),
                to.get() == 0 ? Integrator.DEFAULT.to() : to.get(),
                stiffness.get());
    }
}
