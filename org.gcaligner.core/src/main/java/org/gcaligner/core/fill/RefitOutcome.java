package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.deconvolution.internal.FailedFits;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.DerivedValues;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.trace.Component;

/** Puts a refit's results together: the table, the features that stay absent, and what the user must know. */
final class RefitOutcome {
    private final Alignment aligned;
    private final Alignment filled;
    private final Map<String, Refitted> results;
    private final RefittedTable table;
    private final Alignment refitted;

    /** Takes the alignment as it came, and with the gaps that were filled without the fit. */
    RefitOutcome(Alignment aligned, Alignment filled, Map<String, Refitted> results) {
        this.aligned = aligned;
        this.filled = filled;
        this.results = results;
        table = new RefittedTable(filled);
        refitted = DerivedValues.updated(Step.REFIT, aligned, table.with(this::resultOf));
    }

    private Refitted resultOf(String sample) {
        return results.getOrDefault(sample, Refitted.UNCHANGED);
    }

    Refit refit(List<GapFiller.Absence> unfilled) {
        Map<String, List<Component>> components = new TreeMap<>();
        results.forEach((sample, result) -> components.put(
                sample, result.parts().stream().map(Refitted.Part::component).toList()));
        return new Refit(refitted.withWarnings(warnings()), absences(unfilled), components, summary());
    }

    private List<String> warnings() {
        AreaAccount gained = new AreaAccount(AreaAccount.total(aligned));
        FailedFits failed = new FailedFits();
        for (AlignedSample sample : filled.samples()) {
            Refitted result = resultOf(sample.name());
            double total = AreaAccount.total(sample);
            for (AlignedPeak peak : sample.peaks()) {
                if (result.unexplained().contains(peak)) {
                    failed.add(sample.name(), peak.peak(), total);
                }
            }
            for (Refitted.Part part : result.parts()) {
                if (part.gained()) {
                    gained.add(filled.features().get(part.slot().feature()).name(), part.area());
                }
            }
        }
        List<String> warnings = new ArrayList<>(failed.warning("The refit"));
        GapFiller.warnOfLargeGain(gained, warnings);
        return warnings;
    }

    private String summary() {
        long peaks = results.values().stream()
                .mapToLong(result -> result.parts().size())
                .sum();
        int merged = filled.features().size()
                + table.addedFeatures()
                - refitted.features().size();
        double change = Stats.orElse(AreaAccount.total(refitted) / AreaAccount.total(aligned) - 1, 0);
        return "Refitted " + Text.count(peaks, "peak") + ", added " + Text.count(table.addedFeatures(), "feature")
                + " and merged "
                + merged + " into their neighbours. The samples now have "
                + refitted.peaks().peakCount() + " peaks, from "
                + aligned.peaks().peakCount() + ", and the total area changed by "
                + Text.number(Math.rint(1e4 * change) / 100) + "%.";
    }

    /** Of the features that remain, where the sample still has no peak. */
    private List<GapFiller.Absence> absences(List<GapFiller.Absence> unfilled) {
        Map<String, List<GapFiller.Absence>> bySample =
                unfilled.stream().collect(Collectors.groupingBy(GapFiller.Absence::sample));
        List<GapFiller.Absence> absences = new ArrayList<>();
        for (int i = 0; i < filled.samples().size(); i++) {
            AlignedSample sample = filled.samples().get(i);
            List<GapFiller.Absence> sought = new ArrayList<>(bySample.getOrDefault(sample.name(), List.of()));
            Expectations expected = new Expectations(filled, sample);
            resultOf(sample.name()).absent().forEach((number, limit) -> {
                Feature feature = filled.features().get(number);
                sought.add(new GapFiller.Absence(
                        sample.name(), feature.name(), Text.round(expected.time(feature), 6), Text.round(limit, 3)));
            });
            Set<String> lacking = featuresLackedBy(refitted.samples().get(i));
            sought.removeIf(absence -> !lacking.contains(absence.feature()));
            absences.addAll(sought);
        }
        return absences;
    }

    private Set<String> featuresLackedBy(AlignedSample sample) {
        Set<String> lacking = new HashSet<>();
        refitted.features().forEach(feature -> lacking.add(feature.name()));
        for (AlignedPeak peak : sample.peaks()) {
            if (peak.assigned()) {
                lacking.remove(refitted.features().get(peak.feature()).name());
            }
        }
        return lacking;
    }
}
