package org.gcaligner.core.consensus.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;

/** The peaks of several samples in flat arrays, as {@link SamplePeaks} describes them. Samples are numbered as they are given. */
public final class StudyPeaks {
    /** In place of a feature, for a peak that has none. */
    public static final int NO_FEATURE = -1;

    /** Peaks per sample. With fewer, the spline has under three to a knot. */
    public static final int SPARSE = 60;

    /** Fewer samples do not narrow a wide first guess of the spread. */
    public static final int FEW = 8;

    public final List<SamplePeaks> samples;
    /** The first peak of each sample, and one past the last sample's. */
    public final int[] start;

    public final int[] sample;
    public final double[] time;
    public final double[] load;
    public final double[] push;
    public final double[] logArea;
    public final PeakIdentity[] identities;
    /** Whether any peak has a name or a spectrum that counts. */
    public final boolean annotated;

    public StudyPeaks(List<SamplePeaks> samples) {
        this.samples = List.copyOf(samples);
        start = new int[samples.size() + 1];
        for (int i = 0; i < samples.size(); i++) {
            start[i + 1] = start[i] + samples.get(i).size();
        }
        sample = new int[start[samples.size()]];
        for (int i = 0; i < samples.size(); i++) {
            Arrays.fill(sample, start[i], start[i + 1], i);
        }
        time = joined(own -> own.time());
        load = joined(own -> own.load());
        push = joined(own -> own.push());
        logArea = joined(own -> own.logArea());
        identities =
                samples.stream().flatMap(own -> Arrays.stream(own.identities())).toArray(PeakIdentity[]::new);
        annotated = Arrays.stream(identities).anyMatch(identity -> !identity.isEmpty());
    }

    /** With those of the given samples that it lacks after its own, richest first. */
    public StudyPeaks joinedBy(List<SamplePeaks> others) {
        Set<Integer> present = samples.stream().map(own -> own.index()).collect(Collectors.toSet());
        List<SamplePeaks> added = others.stream()
                .filter(other -> !present.contains(other.index()))
                .sorted(SamplePeaks.RICHEST_FIRST)
                .toList();
        return added.isEmpty()
                ? this
                : new StudyPeaks(Stream.concat(samples.stream(), added.stream()).toList());
    }

    private double[] joined(Function<SamplePeaks, double[]> column) {
        double[] all = new double[sample.length];
        for (int i = 0; i < samples.size(); i++) {
            System.arraycopy(column.apply(samples.get(i)), 0, all, start[i], size(i));
        }
        return all;
    }

    /** Whether samples have so few peaks that a wrong drift can match as many of them by chance as the right one. */
    public boolean sparse() {
        return time.length < SPARSE * samples.size();
    }

    /** Whether there are enough samples, with enough peaks, for one wide start to settle. */
    public boolean ample() {
        return !sparse() && samples.size() >= FEW;
    }

    public double recorded(int peak) {
        return of(sample[peak]).recorded()[peak - start[sample[peak]]];
    }

    public SamplePeaks of(int number) {
        return samples.get(number);
    }

    public int size(int number) {
        return start[number + 1] - start[number];
    }
}
