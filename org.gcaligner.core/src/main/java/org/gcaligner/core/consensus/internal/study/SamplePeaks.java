package org.gcaligner.core.consensus.internal.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;

/**
 * One sample's peaks, in time order.
 *
 * @param index its place in the input
 * @param recorded the times as the input gives them
 * @param time the times on the study's scale
 * @param load what the overload shift is proportional to
 * @param push the load of the peaks just before, as far as they can push this one along
 * @param logArea NaN where there is no area
 * @param reach how far it is known to lie from the study at most; infinite where that is unknown
 * @param lot its place in {@link #BY_LOT}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SamplePeaks(
        int index,
        String name,
        double[] recorded,
        double[] time,
        double[] load,
        double[] push,
        double[] logArea,
        PeakIdentity[] identities,
        double reach,
        long lot) {
    /** By content alone, richest first, so that the order of the input changes nothing. */
    public static final Comparator<SamplePeaks> RICHEST_FIRST = Comparator.<SamplePeaks>comparingInt(
                    sample -> -sample.size())
            .thenComparing((a, b) -> Arrays.compare(a.recorded, b.recorded))
            .thenComparing((a, b) -> Arrays.compare(a.logArea, b.logArea))
            .thenComparing(sample -> sample.name);
    /** A shuffle that moved times, other units, noise in the areas and further samples leave alone, so they do not change who is drawn. */
    public static final Comparator<SamplePeaks> BY_LOT =
            Comparator.<SamplePeaks>comparingLong(sample -> sample.lot).thenComparing(RICHEST_FIRST);

    private static SamplePeaks asRecorded(
            int index, String name, double[] times, double[] load, double[] logArea, PeakIdentity[] identities) {
        double[] gaps = Stats.differences(times);
        return new SamplePeaks(
                index,
                name,
                times,
                times,
                load,
                pushes(gaps, load),
                logArea,
                identities,
                Double.POSITIVE_INFINITY,
                lotOf(gaps));
    }

    private SamplePeaks changed(double[] newTime, double newReach, PeakIdentity[] newIdentities) {
        return new SamplePeaks(index, name, recorded, newTime, load, push, logArea, newIdentities, newReach, lot);
    }

    public static SamplePeaks of(
            int index, String name, List<Peak> peaks, ToDoubleFunction<Peak> position, boolean useAreas) {
        double[] times = new double[peaks.size()];
        double[] load = new double[times.length];
        double[] logArea = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            Peak peak = peaks.get(i);
            boolean hasArea = useAreas && peak.area() > 0;
            times[i] = position.applyAsDouble(peak);
            logArea[i] = hasArea ? Math.log(peak.area()) : Double.NaN;
            load[i] = hasArea ? Math.exp(Feature.OVERLOAD_EXPONENT * logArea[i]) : 0;
        }
        return asRecorded(index, name, times, load, logArea, unknown(times.length));
    }

    private static PeakIdentity[] unknown(int count) {
        return Collections.nCopies(count, PeakIdentity.NONE).toArray(PeakIdentity[]::new);
    }

    public SamplePeaks with(PeakIdentity[] own) {
        return changed(time, reach, own);
    }

    /** A sample whose peaks stand for features, in order of position. */
    public static SamplePeaks ofFeatures(double[] positions, double[] loads, double[] logAreas) {
        SamplePeaks average = asRecorded(0, "", positions, loads, logAreas, unknown(positions.length));
        Arrays.fill(average.push, 0);
        return average;
    }

    /** A push reaches about as far as peaks are wide, which the sample's closest pairs show. */
    private static double[] pushes(double[] gaps, double[] load) {
        double reach = 2 * Stats.quantile(gaps, 0.1);
        double[] push = new double[load.length];
        for (int i = 0; i < gaps.length && reach > 0; i++) {
            push[i + 1] = Math.max(load[i], push[i]) * Math.exp(-gaps[i] * gaps[i] / (reach * reach));
        }
        return push;
    }

    /** From which gaps between peaks are clearly wider than the one before. The odd factor keeps rounded times from ties. */
    private static long lotOf(double[] gaps) {
        long pattern = gaps.length;
        for (int i = 1; i < gaps.length; i++) {
            pattern = 31 * pattern + (gaps[i] > 1.0137 * gaps[i - 1] ? 1 : 0);
        }
        return new SplittableRandom(pattern).nextLong();
    }

    /** The same peaks, with their recorded times put on another scale. */
    public SamplePeaks on(DoubleUnaryOperator scale) {
        double[] moved = new double[size()];
        Arrays.setAll(moved, i -> scale.applyAsDouble(recorded[i]));
        return changed(moved, Double.POSITIVE_INFINITY, identities);
    }

    /** Without a drift, which is given per peak. The peaks keep their order. */
    public SamplePeaks less(double[] drift) {
        double[] moved = new double[size()];
        Arrays.setAll(moved, i -> time[i] - drift[i]);
        Arrays.sort(moved);
        return changed(moved, reach, identities);
    }

    public SamplePeaks within(double distance) {
        return changed(time, distance, identities);
    }

    /** With each of so many equal stretches turned round. */
    public SamplePeaks mirrored(int stretches) {
        double width = (last() - first()) / stretches;
        double[] turned = new double[size()];
        Arrays.setAll(turned, i -> {
            int stretch = Math.min(stretches - 1, (int) ((time[i] - first()) / width));
            return 2 * first() + (2 * stretch + 1) * width - time[i];
        });
        int[] order = Stats.order(turned);
        return asRecorded(
                index,
                name,
                Stats.pick(turned, order),
                Stats.pick(load, order),
                Stats.pick(logArea, order),
                Arrays.stream(order).mapToObj(i -> identities[i]).toArray(PeakIdentity[]::new));
    }

    public int size() {
        return time.length;
    }

    public double first() {
        return time[0];
    }

    double last() {
        return time[time.length - 1];
    }

    /** How much later than the study's scale it was recorded, at the peak next to this time. */
    public double moveAt(double studyTime) {
        int peak = Math.min(size() - 1, Stats.lowerBound(time, studyTime));
        return recorded[peak] - time[peak];
    }

    /** The logarithm of how much was injected. Square roots keep one solvent peak from deciding it. */
    public double roughLevel() {
        double sum = 0;
        for (double area : logArea) {
            sum += Double.isNaN(area) ? 0 : Math.exp(area / 2);
        }
        return sum > 0 ? 2 * Math.log(sum) : 0;
    }
}
