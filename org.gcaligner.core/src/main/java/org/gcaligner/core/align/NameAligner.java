package org.gcaligner.core.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.NamedRows;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/** Makes a feature of each compound name. */
final class NameAligner implements Aligner {
    /** A time disagrees if it is off by so many robust standard deviations, and by this share of the run. */
    private static final double FAR = 6;

    private static final double LEAST_SHARE_OF_RUN = 0.005;

    @Override
    public Alignment align(PeakTable table, Axis axis, Progress progress) {
        NamedRows rows = new NamedRows(table, axis);
        if (!rows.hasNames() && table.peakCount() > 0) {
            throw new BadInputException("Found no compound names to take as the features. Say which column holds them "
                    + Setting.NAME_COLUMN + ".");
        }
        Map<String, Integer> features = new HashMap<>();
        List<FeatureDraft> drafts = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        List<AlignedSample> samples = new ArrayList<>();
        for (Sample sample : table.samples()) {
            List<String> keys = rows.keys(sample.peaks());
            List<AlignedPeak> peaks = new ArrayList<>();
            for (Peak peak : sample.peaks()) {
                String key = keys.get(peaks.size());
                if (!key.isEmpty() && features.putIfAbsent(key, drafts.size()) == null) {
                    drafts.add(
                            rows.label(peak).isEmpty()
                                    ? FeatureDraft.unnamed()
                                    : FeatureDraft.named(Text.distinct(rows.label(peak), taken), Set.of()));
                }
                peaks.add(AlignedPeak.uncorrected(peak, features.getOrDefault(key, AlignedPeak.UNASSIGNED), axis));
            }
            samples.add(new AlignedSample(sample.name(), peaks, sample.heading(), false));
        }
        Alignment alignment = Alignment.tidied(samples, drafts, table.columns(), axis, table.warnings());
        List<String> warnings = new ArrayList<>();
        if (!rows.repeated().isEmpty()) {
            warnings.add("Some names occur more than once in a sample, and so stand for several features: "
                    + Text.some(rows.repeated()) + ". If they are one compound, sum them by a compound table.");
        }
        warnOfUnnamed(alignment, warnings);
        warnOfTimes(alignment, warnings);
        return alignment.withWarnings(warnings);
    }

    private static void warnOfUnnamed(Alignment alignment, List<String> warnings) {
        AreaAccount unnamed = new AreaAccount(AreaAccount.total(alignment));
        for (AlignedSample sample : alignment.samples()) {
            sample.peaks().stream()
                    .filter(peak -> !peak.assigned())
                    .forEach(peak -> unnamed.add(sample.name(), AreaAccount.area(peak)));
        }
        if (!unnamed.isEmpty()) {
            warnings.add("Peaks without a name are in no feature. They hold " + unnamed
                    + ". Name them, or align by the consensus method.");
        }
    }

    /** After each sample's usual shift is taken out. */
    private static void warnOfTimes(Alignment alignment, List<String> warnings) {
        List<double[]> residuals = new ArrayList<>();
        for (AlignedSample sample : alignment.samples()) {
            double[] shifts = sample.peaks().stream()
                    .filter(AlignedPeak::assigned)
                    .mapToDouble(peak -> peak.corrected()
                            - alignment.features().get(peak.feature()).position())
                    .toArray();
            double usual = Stats.median(shifts);
            residuals.add(Arrays.stream(shifts).map(shift -> shift - usual).toArray());
        }
        double run = alignment.features().stream()
                .mapToDouble(Feature::position)
                .max()
                .orElse(0);
        double limit = Math.max(
                LEAST_SHARE_OF_RUN * run,
                FAR
                        * Stats.robustSpread(residuals.stream()
                                .flatMapToDouble(Arrays::stream)
                                .toArray()));
        List<String> odd = new ArrayList<>();
        for (int i = 0; i < residuals.size(); i++) {
            AlignedSample sample = alignment.samples().get(i);
            List<AlignedPeak> peaks =
                    sample.peaks().stream().filter(AlignedPeak::assigned).toList();
            for (int peak = 0; peak < peaks.size(); peak++) {
                if (Math.abs(residuals.get(i)[peak]) > limit) {
                    odd.add(alignment.features().get(peaks.get(peak).feature()).name() + " in " + sample.name() + " at "
                            + Text.number(peaks.get(peak).corrected()));
                }
            }
        }
        if (!odd.isEmpty()) {
            warnings.add("The position of " + Text.count(odd.size(), "peak")
                    + " disagrees with that of the same name in other samples: " + Text.some(odd)
                    + ". They were kept under their names. Check those names.");
        }
    }
}
