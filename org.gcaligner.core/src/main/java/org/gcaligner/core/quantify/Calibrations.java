package org.gcaligner.core.quantify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.trace.TracePeak;

/** The calibration runs of a study, and the lines that they give. */
final class Calibrations {
    /** By feature. */
    final Map<Integer, CalibrationLine> byFeature = new TreeMap<>();

    /** The points whose peak is missing or saturated, or whose standard is missing. */
    final List<String> unusable = new ArrayList<>();

    /** The known amounts by feature and sample. A level that the user left out is NaN. */
    static Map<Integer, Map<Integer, Double>> locate(
            List<KnownAmount> calibration, Alignment alignment, Compounds compounds) {
        Map<String, Integer> samples = new HashMap<>();
        alignment.samples().forEach(sample -> samples.put(sample.name(), samples.size()));
        Map<String, Integer> features = new HashMap<>();
        Map<Integer, Map<Integer, Double>> known = new TreeMap<>();
        for (KnownAmount amount : calibration) {
            Integer sample = samples.get(amount.sample());
            if (sample == null) {
                throw new BadInputException("The calibration run '" + amount.sample()
                        + "' is not among the samples. Align it with them, and spell it as in the peak table.");
            }
            int feature = features.computeIfAbsent(amount.compound(), name -> onlyFeature(name, compounds));
            known.computeIfAbsent(feature, any -> new LinkedHashMap<>()).put(sample, amount.amount());
        }
        return known;
    }

    private static int onlyFeature(String compound, Compounds compounds) {
        int[] features = compounds.named(compound).toArray();
        if (features.length != 1) {
            throw new BadInputException("The calibration's compound '" + compound + "' matches "
                    + Text.count(features.length, "feature") + ". Give one feature's name or position.");
        }
        return features[0];
    }

    Calibrations(
            Quantifier settings, Alignment alignment, Standards standards, Map<Integer, Map<Integer, Double>> known) {
        known.forEach((feature, amounts) -> {
            List<CalibrationLine.Point> points = standards.isStandard(feature)
                    ? List.of()
                    : points(alignment, feature, amounts, standards.of(feature));
            if (!points.isEmpty()) {
                byFeature.put(
                        feature,
                        CalibrationLine.through(
                                alignment.features().get(feature).name(),
                                points,
                                settings.weight(),
                                settings.throughOrigin()));
            }
        });
        List<String> falling = lines().stream()
                .filter(line -> !(line.slope() > 0))
                .map(CalibrationLine::feature)
                .toList();
        if (!falling.isEmpty()) {
            throw new BadInputException("The response does not rise with the known amounts of " + Text.some(falling)
                    + ". Check the amounts, and that these are the right features.");
        }
    }

    private List<CalibrationLine.Point> points(
            Alignment alignment, int feature, Map<Integer, Double> amounts, Optional<Standard> standard) {
        Function<Peak, Set<TracePeak.Flag>> flags = OwnFlags.INTEGRATION.reader(alignment.columns());
        Map<Integer, Member> members = new HashMap<>();
        alignment.members(feature).forEach(member -> members.put(member.sample(), member));
        List<CalibrationLine.Point> points = new ArrayList<>();
        amounts.forEach((sample, amount) -> {
            String run = alignment.samples().get(sample).name();
            Member member = members.get(sample);
            double area = member == null ? 0 : member.area();
            double response = standard.map(own -> own.response(sample, area)).orElse(area);
            boolean saturated =
                    member != null && flags.apply(member.peak().peak()).contains(TracePeak.Flag.SATURATED);
            if (Double.isNaN(amount)) {
                return;
            }
            if (Double.isNaN(response) || (response == 0 && amount > 0) || saturated) {
                unusable.add(alignment.features().get(feature).name() + " in " + run);
            } else {
                points.add(new CalibrationLine.Point(run, amount, response));
            }
        });
        return points;
    }

    List<CalibrationLine> lines() {
        return List.copyOf(byFeature.values());
    }
}
