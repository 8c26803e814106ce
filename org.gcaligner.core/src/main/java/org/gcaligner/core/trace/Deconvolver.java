package org.gcaligner.core.trace;

import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.deconvolution.internal.IntegratedRun;
import org.gcaligner.core.deconvolution.internal.RunDeconvolution;

/**
 * Parts the peaks of a GC-MS run into compounds with clean spectra. Widths, noise and the skew of the scanning come from the run itself.
 *
 * <p>The components under a peak share the area that the integrator gave it, and a peak that they do not explain stays as it is, flagged {@link TracePeak.Flag#FIT_FAILED}. A run without spectra gives its peaks as they are. docs/integration.md gives the method.
 */
public record Deconvolver(Integrator integrator) {
    public static final Deconvolver DEFAULT = new Deconvolver(Integrator.DEFAULT);

    /** In time order. */
    public List<Component> components(Trace trace) {
        if (trace.scans().isEmpty()) {
            return integrator.integrate(trace).peaks().stream()
                    .map(Component::whole)
                    .toList();
        }
        // Peaks outside the time window still overlap those within it.
        Integration integration = new Integrator(
                        integrator.leastSignalToNoise(),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        integrator.stiffness())
                .integrate(trace);
        List<Component> components =
                RunDeconvolution.of(new IntegratedRun(trace, integration), integrator.leastSignalToNoise());
        return components.stream()
                .filter(own ->
                        own.peak().rt() >= integrator.from() && own.peak().rt() <= integrator.to())
                .sorted(Comparator.comparingDouble(own -> own.peak().rt()))
                .toList();
    }
}
