package org.gcaligner.testing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.fill.Refit;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.trace.Deconvolver;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TraceTables;

/** Raw runs on their way through deconvolution, alignment and the refit. */
public record RawStudy(List<Trace> runs) {
    public static RawStudy of(int count, IntFunction<Trace> run) {
        return new RawStudy(IntStream.range(0, count).mapToObj(run).toList());
    }

    public Alignment aligned() {
        List<Sample> samples = runs.parallelStream()
                .map(run -> TraceTables.sample(run.name(), Deconvolver.DEFAULT.components(run)))
                .toList();
        return Aligner.consensus().align(TraceTables.table(samples, List.of()));
    }

    public Alignment refit(Alignment aligned) {
        return Refit.of(
                        aligned,
                        (work, progress) -> runs.parallelStream().forEach(run -> work.accept(run, run.name())),
                        Progress.NONE)
                .alignment();
    }

    public Alignment refitted() {
        return refit(aligned());
    }

    /** Of a sample's peaks between two times in seconds. */
    public static double[] areas(Alignment alignment, int sample, double from, double to) {
        return alignment.samples().get(sample).peaks().stream()
                .map(AlignedPeak::peak)
                .filter(peak -> 60 * peak.rt() >= from && 60 * peak.rt() <= to)
                .mapToDouble(Peak::area)
                .toArray();
    }
}
