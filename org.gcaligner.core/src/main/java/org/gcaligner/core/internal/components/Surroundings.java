package org.gcaligner.core.internal.components;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;

/** Gives a compound what the integrated peak around it knows: the baseline, and whether the top is cut off. */
public final class Surroundings {
    /** A compound has at most so many times the area of the peaks over it, unless it is below this signal to noise in the total. */
    private static final double MOST_AREA = 3;

    private static final double PLAIN = 100;

    private final Trace trace;
    private final List<TracePeak> peaks;
    private final double[] apexes;

    private final Integration integration;

    public Surroundings(Trace trace, Integration integration) {
        this.trace = trace;
        this.integration = integration;
        peaks = integration.peaks();
        apexes = peaks.stream().mapToDouble(TracePeak::rt).toArray();
    }

    public Optional<TracePeak> around(double time) {
        int next = Stats.lowerBound(apexes, time);
        return peaks.subList(Math.max(0, next - 1), Math.min(apexes.length, next + 1)).stream()
                .filter(peak -> time >= peak.start() && time <= peak.end())
                .min(Comparator.comparingDouble(peak -> Math.abs(peak.rt() - time)));
    }

    public static double baseline(TracePeak peak, double time) {
        List<Double> levels = peak.baseline();
        double place = Math.max(
                0,
                Math.min(
                        levels.size() - 1.000001,
                        (time - peak.start()) / (peak.end() - peak.start()) * (levels.size() - 1)));
        return levels.get((int) place) + place % 1 * (levels.get((int) place + 1) - levels.get((int) place));
    }

    /** False for a compound that the total ion current shows plainly and the integrator took for background, such as the solvent's front. */
    public boolean holds(Resolved compound) {
        Shape shape = compound.shape();
        double integrated = peaks.stream()
                .filter(peak -> peak.start() < shape.timeAt(0.5, 1) && peak.end() > shape.timeAt(0.5, -1))
                .mapToDouble(TracePeak::area)
                .sum();
        return compound.area() < MOST_AREA * integrated + PLAIN * integration.noiseAreaAt(shape.apex());
    }

    public Component component(Resolved compound) {
        double apex = compound.shape().apex();
        Optional<TracePeak> around = around(apex);
        double level =
                around.map(peak -> baseline(peak, apex)).orElse(trace.signal(trace.pointAt(apex)) - compound.height());
        Set<TracePeak.Flag> flags = around.filter(peak -> peak.flags().contains(TracePeak.Flag.SATURATED)
                                && compound.height() > peak.height() / 2)
                        .isPresent()
                ? Set.of(TracePeak.Flag.SATURATED)
                : Set.of();
        return Component.of(
                compound.peak(level, flags),
                compound.quantIon(),
                time -> compound.height() * compound.shape().at(time));
    }
}
