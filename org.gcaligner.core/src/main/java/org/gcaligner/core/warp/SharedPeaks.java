package org.gcaligner.core.warp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;

/** The times of the peaks that two runs clearly share, found by integrating and aligning them. Both lists rise. */
final class SharedPeaks {
    private static final int MOST_PEAKS = 150;
    private static final double SURE = 0.5;
    /** So many neighbours on each side outvote a wrong pair. */
    private static final int NEIGHBOURS = 2;

    final double[] reference;
    final double[] run;
    /** Of a usual peak, in minutes. */
    final double width;

    /** The largest shift is in minutes, or infinite. */
    SharedPeaks(RawRun referenceRun, RawRun otherRun, double maxShift) {
        List<TracePeak> first = largest(referenceRun);
        List<TracePeak> second = largest(otherRun);
        width = Stats.median(first.stream().mapToDouble(TracePeak::width).toArray());
        Alignment alignment = (Double.isFinite(maxShift) && maxShift > 0
                        ? Aligner.consensus().withMaxShift(maxShift)
                        : Aligner.consensus())
                .align(PeakTable.of(List.of(sample("reference", first), sample("run", second))));
        List<List<Member>> pairs = IntStream.range(0, alignment.features().size())
                .mapToObj(alignment::members)
                .filter(members -> members.size() == 2
                        && members.stream().allMatch(member -> member.peak().confidence() > SURE))
                .toList();
        double[] shifts = pairs.stream()
                .mapToDouble(pair -> pair.get(0).peak().peak().rt()
                        - pair.get(1).peak().peak().rt())
                .toArray();
        int[] kept = IntStream.range(0, shifts.length)
                .filter(i -> Math.abs(shifts[i]
                                - Stats.median(Arrays.copyOfRange(
                                        shifts,
                                        Math.max(0, i - NEIGHBOURS),
                                        Math.min(shifts.length, i + NEIGHBOURS + 1))))
                        < 2 * width)
                .toArray();
        reference = Arrays.stream(kept)
                .mapToDouble(i -> pairs.get(i).get(0).peak().peak().rt())
                .toArray();
        run = Arrays.stream(kept)
                .mapToDouble(i -> pairs.get(i).get(1).peak().peak().rt())
                .toArray();
    }

    private static List<TracePeak> largest(RawRun run) {
        Trace total = Trace.of(
                run.name(),
                IntStream.range(0, run.scanCount()).mapToDouble(run::rt).toArray(),
                IntStream.range(0, run.scanCount())
                        .mapToDouble(run::totalIonCurrent)
                        .toArray());
        return Integrator.DEFAULT.integrate(total).peaks().stream()
                .sorted(Comparator.comparingDouble(peak -> -peak.height()))
                .limit(MOST_PEAKS)
                .sorted(Comparator.comparingDouble(TracePeak::rt))
                .toList();
    }

    private static Sample sample(String name, List<TracePeak> peaks) {
        return Sample.of(
                name,
                peaks.stream().map(peak -> Peak.of(peak.rt(), peak.area())).toList());
    }

    /** The distance that all but a tenth of the pairs stay within, once the run's times are mapped; NaN without pairs. */
    double deviation(DoubleUnaryOperator map) {
        return Stats.quantile(
                IntStream.range(0, run.length)
                        .mapToDouble(i -> Math.abs(map.applyAsDouble(run[i]) - reference[i]))
                        .toArray(),
                0.9);
    }
}
