package org.gcaligner.core.deconvolution.internal;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.TracePeak;

/** Describes fitted compounds as peaks. */
public final class Components {
    /** A compound is drawn down to this share of its height. */
    private static final double FOOT = 0.01;

    private Components() {}

    /** The only compound of a group keeps that peak's limits, height and baseline. */
    static Component alone(Resolved compound, double area, PeakGroup group) {
        TracePeak main = group.main;
        Set<TracePeak.Flag> flags = new HashSet<>(main.flags());
        flags.remove(TracePeak.Flag.MIXED);
        TracePeak peak = new TracePeak(
                compound.apex(),
                area,
                main.height(),
                main.start(),
                main.end(),
                main.width(),
                compound.signalToNoise(),
                flags,
                compound.spectrum(),
                main.baseline());
        return new Component(peak, compound.quantIon, List.of());
    }

    /** One of several, or one that the total ion current does not show. */
    static Component among(Resolved compound, double area, IntegratedRun run) {
        double apex = compound.apex();
        Optional<TracePeak> around = run.peakAt(apex);
        double level = around.map(peak -> baseline(peak, apex))
                .orElse(run.trace.signal(run.trace.pointAt(apex)) - compound.height);
        Set<TracePeak.Flag> flags = EnumSet.noneOf(TracePeak.Flag.class);
        if (around.isPresent()
                && around.get().flags().contains(TracePeak.Flag.SATURATED)
                && compound.height > around.get().height() / 2) {
            flags.add(TracePeak.Flag.SATURATED);
        }
        if (compound.overlapped) {
            flags.add(TracePeak.Flag.FUSED);
        }
        Shape shape = compound.elution.shape();
        double height = compound.height * compound.elution.at(apex);
        TracePeak peak = new TracePeak(
                apex,
                area,
                height,
                shape.timeAt(FOOT, -1),
                shape.timeAt(FOOT, 1),
                shape.width(),
                compound.signalToNoise(),
                flags,
                compound.spectrum(),
                List.of(level, level));
        return Component.of(peak, compound.quantIon, time -> compound.height * compound.elution.at(time));
    }

    /** A compound under a single detector, above the given level. */
    public static Component ofShape(
            Shape shape, double area, double height, double signalToNoise, double level, boolean fused) {
        TracePeak peak = new TracePeak(
                shape.apex(),
                area,
                height,
                shape.timeAt(FOOT, -1),
                shape.timeAt(FOOT, 1),
                shape.width(),
                signalToNoise,
                fused ? Set.of(TracePeak.Flag.FUSED) : Set.of(),
                Spectrum.NONE,
                List.of(level, level));
        return Component.of(peak, 0, time -> height * shape.at(time));
    }

    /** An integrated peak that the fit does not explain. */
    public static Component unexplained(TracePeak peak) {
        Set<TracePeak.Flag> flags = new HashSet<>(peak.flags());
        flags.add(TracePeak.Flag.FIT_FAILED);
        return Component.whole(new TracePeak(
                peak.rt(),
                peak.area(),
                peak.height(),
                peak.start(),
                peak.end(),
                peak.width(),
                peak.signalToNoise(),
                flags,
                peak.spectrum(),
                peak.baseline()));
    }

    /** The level of an integrated peak's baseline at a time. */
    public static double baseline(TracePeak peak, double time) {
        List<Double> levels = peak.baseline();
        double along = (time - peak.start()) / (peak.end() - peak.start()) * (levels.size() - 1);
        double place = Math.max(0, Math.min(levels.size() - 1.000001, along));
        return levels.get((int) place) + place % 1 * (levels.get((int) place + 1) - levels.get((int) place));
    }
}
