package org.gcaligner.core.consensus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;

/**
 * Places sparse runs from a new column. One such run has too few peaks to show where it belongs, but together they do: the runs that fit badly are aligned alone, and their features are matched to those of the rest.
 */
final class NewColumn {
    /** A sample with so many peaks is placed by itself. */
    private static final int SPARSE = 25;

    private static final int LEAST_RUNS = 4;
    private static final Set<AlignedSample.Flag> LOST =
            Set.of(AlignedSample.Flag.POOR_FIT, AlignedSample.Flag.UNRELATED);
    /** As shares of the run: how near a peak must be to a feature of its own column, and how far apart the columns must be. */
    private static final double NEAR = 0.0015;

    private static final double LEAST_SHIFT = 0.015;
    /** Likewise, how far the runs of one column drift at most if it is steady. */
    private static final double STEADY = 0.003;

    private NewColumn() {}

    /** The alignment as it is, unless the runs that fit badly clearly are one batch with the same compounds. The aligner takes some runs and their largest shift. */
    static Alignment pooled(Alignment whole, PeakTable table, BiFunction<PeakTable, Double, Alignment> aligner) {
        BitSet apart = new BitSet();
        double run =
                whole.features().stream().mapToDouble(Feature::position).max().orElse(0);
        double usualShift = Stats.median(
                whole.sampleChecks().stream().mapToDouble(SampleCheck::shift).toArray());
        boolean anyLost = false;
        for (int sample = 0; sample < whole.samples().size(); sample++) {
            Set<AlignedSample.Flag> flags = whole.sampleChecks().get(sample).flags();
            anyLost |= !Collections.disjoint(flags, LOST);
            apart.set(
                    sample,
                    !Collections.disjoint(flags, LOST)
                            || Math.abs(whole.sampleChecks().get(sample).shift() - usualShift) > LEAST_SHIFT * run);
        }
        boolean sparse = Stats.median(table.samples().stream()
                        .mapToDouble(sample -> sample.peaks().size())
                        .toArray())
                < SPARSE;
        if (!sparse || !anyLost || !leavesEnough(apart, table)) {
            return whole;
        }
        double steady = STEADY * run;
        BitSet sorted = sorted(
                table,
                apart,
                aligner.apply(part(table, apart, false), Double.POSITIVE_INFINITY),
                aligner.apply(part(table, apart, true), steady));
        if (!leavesEnough(sorted, table)) {
            return whole;
        }
        Alignment old = aligner.apply(part(table, sorted, false), Double.POSITIVE_INFINITY);
        Alignment best = whole;
        double mostEvidence = 0;
        // A few sparse runs can be shifted onto each other by chance, so they are also aligned as runs that hardly
        // drift.
        for (double mostShift : new double[] {steady, Double.POSITIVE_INFINITY}) {
            Alignment fresh = aligner.apply(part(table, sorted, true), mostShift);
            Optional<FeatureMatching> matching = FeatureMatching.of(old, fresh, LEAST_SHIFT);
            if (matching.isPresent() && matching.get().evidence > mostEvidence) {
                mostEvidence = matching.get().evidence;
                best = joined(whole, sorted, old, fresh, matching.get());
            }
        }
        return best;
    }

    private static boolean leavesEnough(BitSet apart, PeakTable table) {
        return apart.cardinality() >= LEAST_RUNS && table.samples().size() - apart.cardinality() >= LEAST_RUNS;
    }

    private static PeakTable part(PeakTable table, BitSet apart, boolean wanted) {
        return new PeakTable(
                IntStream.range(0, table.samples().size())
                        .filter(sample -> apart.get(sample) == wanted)
                        .mapToObj(table.samples()::get)
                        .toList(),
                table.columns(),
                List.of());
    }

    /** A run that was misplaced by chance has no flag, so each goes to the column whose features its peaks lie on, as recorded. */
    private static BitSet sorted(PeakTable table, BitSet apart, Alignment old, Alignment fresh) {
        BitSet sorted = new BitSet();
        for (int sample = 0; sample < table.samples().size(); sample++) {
            List<Peak> peaks = table.samples().get(sample).peaks();
            sorted.set(sample, hits(peaks, fresh, apart.get(sample)) > hits(peaks, old, !apart.get(sample)));
        }
        return sorted;
    }

    /** The summed frequencies of the features that the peaks lie on, without the sample's own part in them. */
    private static double hits(List<Peak> peaks, Alignment column, boolean isMember) {
        double near = NEAR
                * column.features().stream()
                        .mapToDouble(Feature::position)
                        .max()
                        .orElse(0);
        int own = isMember ? 1 : 0;
        double hits = 0;
        for (Peak peak : peaks) {
            int most = own;
            for (Feature feature : column.features()) {
                most = Math.abs(feature.position() - column.axis().of(peak)) < near
                        ? Math.max(most, feature.samples())
                        : most;
            }
            hits += (double) (most - own) / (column.samples().size() - own);
        }
        return hits;
    }

    private static Alignment joined(
            Alignment whole, BitSet apart, Alignment old, Alignment fresh, FeatureMatching matching) {
        Iterator<AlignedSample> ofOld = old.samples().iterator();
        Iterator<AlignedSample> ofFresh = fresh.samples().iterator();
        List<AlignedSample> samples = new ArrayList<>();
        for (int place = 0; place < whole.samples().size(); place++) {
            AlignedSample sample = apart.get(place) ? ofFresh.next() : ofOld.next();
            samples.add(
                    apart.get(place)
                            ? sample.withPeaks(sample.peaks().stream()
                                    .map(peak -> peak.assigned() ? moved(peak, old, matching) : peak)
                                    .toList())
                            : sample);
        }
        List<FeatureDraft> drafts =
                Collections.nCopies(old.features().size() + fresh.features().size(), FeatureDraft.unnamed());
        return Alignment.tidied(samples, drafts, whole.columns(), whole.axis(), whole.warnings());
    }

    private static AlignedPeak moved(AlignedPeak peak, Alignment old, FeatureMatching matching) {
        int partner = matching.partner(peak.feature());
        double shift = Text.round(matching.shift(peak.feature()), 5);
        return new AlignedPeak(
                peak.peak(),
                partner >= 0 ? partner : old.features().size() + peak.feature(),
                Text.round(peak.corrected() - shift, 7),
                Text.round(peak.drift() + shift, 5),
                Text.round(peak.confidence() * matching.confidence(peak.feature()), 3));
    }
}
