package org.gcaligner.core.consensus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.NamedRows;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;

/** What a chemist has told apart stays apart, or else the user is told. */
final class CuratedNames {
    /** Library hits vary from run to run. Where this share of the features have one name throughout, someone has given them. */
    private static final double UNANIMOUS = 0.75;

    private CuratedNames() {}

    static Alignment respected(Alignment alignment, PeakTable table) {
        NamedRows rows = new NamedRows(table, alignment.axis());
        if (!rows.hasNames()) {
            return alignment;
        }
        return rows.areOfAlignedTable()
                ? withRowsApart(alignment, rows)
                : alignment.withWarnings(joinedNames(alignment, rows));
    }

    /** Each named row becomes a feature, unless that is so already. Unnamed peaks stay together as they were aligned. */
    private static Alignment withRowsApart(Alignment alignment, NamedRows rows) {
        Map<String, Integer> features = new HashMap<>();
        Map<Integer, String> rowOfFeature = new HashMap<>();
        Map<String, Integer> featureOfRow = new HashMap<>();
        boolean asTheyAre = true;
        List<AlignedSample> samples = new ArrayList<>();
        for (AlignedSample sample : alignment.samples()) {
            List<String> keys =
                    rows.keys(sample.peaks().stream().map(AlignedPeak::peak).toList());
            List<AlignedPeak> peaks = new ArrayList<>();
            for (AlignedPeak peak : sample.peaks()) {
                boolean named = rows.isNamed(peak.peak());
                String key = named ? keys.get(peaks.size()) : "feature " + peak.feature();
                if (named && peak.assigned()) {
                    asTheyAre &= rowOfFeature
                            .computeIfAbsent(peak.feature(), any -> key)
                            .equals(key);
                    asTheyAre &= featureOfRow.computeIfAbsent(key, any -> peak.feature()) == peak.feature();
                }
                int feature = peak.assigned()
                        ? features.computeIfAbsent(key, any -> features.size())
                        : AlignedPeak.UNASSIGNED;
                peaks.add(
                        named
                                ? new AlignedPeak(
                                        peak.peak(), feature, alignment.axis().of(peak.peak()), 0, 1)
                                : peak.inFeature(feature));
            }
            samples.add(sample.withPeaks(peaks));
        }
        return asTheyAre
                ? alignment
                : Alignment.tidied(
                        samples,
                        Collections.nCopies(features.size(), FeatureDraft.unnamed()),
                        alignment.columns(),
                        alignment.axis(),
                        alignment.warnings());
    }

    private static List<String> joinedNames(Alignment alignment, NamedRows rows) {
        List<String> joined = new ArrayList<>();
        int named = 0;
        int unanimous = 0;
        for (int feature = 0; feature < alignment.features().size(); feature++) {
            Map<String, List<String>> byName = new TreeMap<>();
            for (Member member : alignment.members(feature)) {
                Peak peak = member.peak().peak();
                if (rows.isNamed(peak)) {
                    byName.computeIfAbsent(Annotations.nameKey(rows.label(peak)), any -> new ArrayList<>())
                            .add(rows.label(peak));
                }
            }
            if (byName.values().stream().mapToInt(List::size).sum() > 1) {
                named++;
                unanimous += byName.size() == 1 ? 1 : 0;
            }
            if (byName.size() > 1) {
                joined.add(byName.values().stream().map(labels -> labels.get(0)).collect(Collectors.joining(" with ")));
            }
        }
        boolean scored = alignment.samples().stream().anyMatch(sample -> hasScores(alignment, sample));
        return joined.isEmpty() || scored || unanimous < UNANIMOUS * named
                ? List.of()
                : List.of("The names look as if someone gave them, but " + Text.count(joined.size(), "feature")
                        + " joined different ones: " + Text.some(joined)
                        + ". To keep each name apart, take the names as the features " + Setting.METHOD_NAMES + ".");
    }

    private static boolean hasScores(Alignment alignment, AlignedSample sample) {
        Annotations annotations = Annotations.of(alignment.columns(), List.of());
        return sample.peaks().stream().anyMatch(peak -> !Double.isNaN(annotations.score(peak.peak())));
    }
}
