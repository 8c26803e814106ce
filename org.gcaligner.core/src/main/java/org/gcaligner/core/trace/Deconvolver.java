package org.gcaligner.core.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.components.IonRun;
import org.gcaligner.core.internal.components.RunDeconvolution;
import org.gcaligner.core.internal.components.Surroundings;

/**
 * Parts the peaks of a GC-MS run into compounds with clean spectra. Widths, noise and the skew of the scanning come from the run itself.
 *
 * <p>Every peak that the integrator finds keeps a component. A run without spectra gives its peaks as they are. docs/integration.md gives the method.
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
        List<TracePeak> peaks = integration.peaks();
        List<RunDeconvolution.Found> found = RunDeconvolution.of(new IonRun(trace, peaks), peaks).stream()
                .filter(own -> own.peak() >= 0 || own.compound().signalToNoise() >= integrator.leastSignalToNoise())
                .toList();
        Surroundings surroundings = new Surroundings(trace, integration);
        List<Component> components = found.stream()
                .filter(own -> surroundings.holds(own.compound()))
                .map(own -> surroundings.component(own.compound()))
                .collect(Collectors.toCollection(ArrayList::new));
        double[] apexes =
                components.stream().mapToDouble(own -> own.peak().rt()).sorted().toArray();
        peaks.stream()
                .filter(peak -> Stats.lowerBound(apexes, Math.max(peak.start(), peak.rt() - peak.width()))
                        == Stats.lowerBound(apexes, Math.min(peak.end(), peak.rt() + peak.width())))
                .map(Component::whole)
                .forEach(components::add);
        return components.stream()
                .filter(own ->
                        own.peak().rt() >= integrator.from() && own.peak().rt() <= integrator.to())
                .sorted(Comparator.comparingDouble(own -> own.peak().rt()))
                .toList();
    }
}
