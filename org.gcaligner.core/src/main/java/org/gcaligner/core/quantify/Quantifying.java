package org.gcaligner.core.quantify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.SampleMetadata;

/** One use of the {@link Quantifier}. */
final class Quantifying {
    private static final int DIGITS = 10;
    /** Methods are commonly validated to at least this. */
    private static final double GOOD_R2 = 0.98;

    private final Quantifier settings;
    private final Alignment alignment;
    private final SampleMetadata metadata;
    private final Responses responses;
    private final Set<String> calibrationRuns;
    private final Map<Integer, CalibrationLine> lines = new TreeMap<>();
    private final List<Bases.Basis> bases;
    private final List<String> warnings;
    private final int[] carried;
    private final AreaAccount outside;
    private final AreaAccount unmeasured;

    Quantifying(
            Quantifier settings,
            Alignment alignment,
            SampleMetadata metadata,
            Compounds compounds,
            List<KnownAmount> calibration) {
        this.settings = settings;
        this.alignment = alignment;
        this.metadata = metadata;
        warnings = new ArrayList<>(alignment.warnings());
        warnings.addAll(compounds.warnings());
        if (alignment.samples().stream()
                .flatMap(sample -> sample.peaks().stream())
                .anyMatch(peak -> peak.assigned() && Double.isNaN(peak.peak().area()))) {
            throw new BadInputException(
                    "Some peaks have no area, so they can have no amount. Read them with their area column.");
        }
        calibrationRuns =
                calibration.stream().map(KnownAmount::sample).collect(Collectors.toCollection(LinkedHashSet::new));
        responses = new Responses(
                alignment, alignment.features().isEmpty() ? "" : settings.standard(), this::standardAmount);
        warnings.addAll(responses.warnings());
        calibrate(calibration, compounds);
        // Without its amount, the standard only corrects the injections of a calibration.
        boolean byStandard = responses.standard >= 0
                && (lines.isEmpty() || !settings.standardAmount().isEmpty());
        Bases choice = new Bases(
                alignment.features(),
                compounds,
                lines,
                settings.like(),
                byStandard ? new Bases.Basis("as the standard", 1, null) : Bases.Basis.NONE);
        bases = IntStream.range(0, alignment.features().size())
                .mapToObj(feature ->
                        feature == responses.standard ? Bases.Basis.NONE.as("is the standard") : choice.of(feature))
                .toList();
        List<String> columns = alignment.columns().attributeNames();
        carried = IntStream.range(0, columns.size())
                .filter(i -> !(columns.containsAll(Quantifier.COLUMNS) && Quantifier.COLUMNS.contains(columns.get(i))))
                .toArray();
        outside = new AreaAccount(AreaAccount.total(alignment));
        unmeasured = new AreaAccount(AreaAccount.total(alignment));
    }

    private double standardAmount(int sample) {
        String amount = settings.standardAmount();
        return amount.isEmpty()
                ? 1
                : amount.matches("[-+]?[\\d.]*\\d([eE][-+]?\\d+)?") && amount.indexOf('.') == amount.lastIndexOf('.')
                        ? BadSettingException.requirePositive("The standard's amount", Double.parseDouble(amount))
                        : fact(alignment.samples().get(sample).name(), amount);
    }

    private double fact(String sample, String column) {
        String cell = metadata.value(sample, column);
        double value =
                cell.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(cell) : Double.NaN;
        if (!(value > 0)) {
            throw new BadInputException("Sample '" + sample + "' has " + (cell.isEmpty() ? "nothing" : "'" + cell + "'")
                    + " in the column '" + column + "'. Give it a number above 0, or drop it " + Setting.DROP_SAMPLE
                    + ".");
        }
        return value;
    }

    private void calibrate(List<KnownAmount> calibration, Compounds compounds) {
        List<String> names =
                alignment.samples().stream().map(AlignedSample::name).toList();
        Map<Integer, List<CalibrationLine.Point>> points = new TreeMap<>();
        List<String> leftOut = new ArrayList<>();
        for (KnownAmount known : calibration) {
            int sample = names.indexOf(known.sample());
            int[] features = compounds.named(known.compound()).toArray();
            if (sample < 0 || features.length != 1) {
                throw new BadInputException(
                        sample < 0
                                ? "The calibration run '" + known.sample()
                                        + "' is not among the samples. Align it with them, and spell it as in the peak table."
                                : "The calibration's compound '" + known.compound() + "' matches "
                                        + Text.count(features.length, "feature")
                                        + ". Give one feature's name or position.");
            }
            double response = responses.of(sample, responses.area(sample, features[0]));
            if (Double.isNaN(response)
                    || (response == 0 && known.amount() > 0)
                    || responses.isSaturated(sample, features[0])) {
                leftOut.add(known.compound() + " in " + known.sample());
            } else if (features[0] != responses.standard) {
                points.computeIfAbsent(features[0], any -> new ArrayList<>())
                        .add(new CalibrationLine.Point(known.sample(), known.amount(), response));
            }
        }
        points.forEach((feature, own) -> lines.put(
                feature,
                CalibrationLine.through(alignment.features().get(feature).name(), own, settings.weight())));
        List<String> falling = lines.values().stream()
                .filter(line -> !(line.slope() > 0))
                .map(CalibrationLine::feature)
                .toList();
        if (!falling.isEmpty()) {
            throw new BadInputException("The response does not rise with the known amounts of " + Text.some(falling)
                    + ". Check the amounts, and that these are the right features.");
        }
        warn(
                "Left out of the calibration, because the peak is missing or saturated or the standard is missing: ",
                leftOut,
                ".");
        warn(
                "The calibration is no straight line (R2 below " + Text.number(GOOD_R2) + ") for ",
                lines.values().stream()
                        .filter(line -> line.r2() < GOOD_R2)
                        .map(CalibrationLine::feature)
                        .toList(),
                ". Look at its points, and leave out the levels where it bends.");
    }

    private void warn(String before, List<String> names, String after) {
        if (!names.isEmpty()) {
            warnings.add(before + Text.some(names) + after);
        }
    }

    Quantifier.Result result() {
        List<AlignedSample> samples = IntStream.range(0, alignment.samples().size())
                .filter(sample -> !calibrationRuns.contains(
                        alignment.samples().get(sample).name()))
                .mapToObj(this::measured)
                .toList();
        if (!outside.isEmpty()) {
            warnings.add("Outside the calibrated range, and flagged so, is " + outside
                    + ". Those amounts are extrapolated.");
        }
        if (!unmeasured.isEmpty()) {
            warnings.add("Without a line or a factor, and so without an amount, is " + unmeasured
                    + ". Name a compound to measure those like " + Setting.CALIBRATE_LIKE + ", or filter them out.");
        }
        List<FeatureDraft> drafts = new ArrayList<>(alignment.drafts());
        if (responses.standard >= 0) {
            FeatureDraft own = drafts.get(responses.standard);
            drafts.set(
                    responses.standard,
                    new FeatureDraft(
                            own.name(),
                            Stream.concat(own.flags().stream(), Stream.of(Feature.Flag.STANDARD))
                                    .collect(Collectors.toSet()),
                            own.reference()));
        }
        // An instrument's own column of that name makes way.
        Stream<Attribute> kept = Arrays.stream(carried)
                .mapToObj(alignment.columns().attributes()::get)
                .map(column -> Quantifier.COLUMNS.contains(column.name().toLowerCase(Locale.ROOT))
                        ? new Attribute("input_" + column.name(), column.numeric())
                        : column);
        PeakColumns columns = new PeakColumns(
                Stream.concat(
                                kept,
                                Quantifier.COLUMNS.stream()
                                        .map(name -> new Attribute(name, name.equals(Quantifier.AMOUNT))))
                        .toList(),
                alignment.columns().areaPosition(),
                alignment.columns().indexed());
        Map<String, Long> used = bases.stream()
                .filter(basis -> !basis.label().equals("is the standard"))
                .collect(Collectors.groupingBy(
                        basis -> basis.label()
                                .replaceFirst("^class .*", "their class")
                                .replaceFirst("^like .*", "another compound")
                                .replace("as the", "the"),
                        TreeMap::new,
                        Collectors.counting()));
        return new Quantifier.Result(
                Alignment.tidied(samples, drafts, columns, alignment.axis(), warnings),
                List.copyOf(lines.values()),
                "Quantified " + Text.count(samples.size(), "sample")
                        + (settings.per().isEmpty() ? "" : ", per " + String.join(" and ", settings.per()))
                        + (calibrationRuns.isEmpty()
                                ? ""
                                : ", without the " + Text.count(calibrationRuns.size(), "calibration run"))
                        + ". Features by what measures them: "
                        + used.entrySet().stream()
                                .map(kind -> kind.getKey() + " " + kind.getValue())
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    private AlignedSample measured(int number) {
        AlignedSample sample = alignment.samples().get(number);
        double divisor = sample.peaks().isEmpty()
                ? 1
                : settings.per().stream()
                        .mapToDouble(column -> fact(sample.name(), column))
                        .reduce(1, (a, b) -> a * b);
        Map<Integer, Double> areas = sample.peaks().stream()
                .collect(Collectors.toMap(
                        AlignedPeak::feature, peak -> peak.peak().area(), Double::sum));
        return sample.withPeaks(sample.peaks().stream()
                .map(peak -> peak.withPeak(peak.peak()
                        .withAttributes(Stream.concat(
                                        Arrays.stream(carried)
                                                .mapToObj(peak.peak().attributes()::get),
                                        // A summed piece counts in its main peak's amount.
                                        peak.assigned() && !peak.summed()
                                                ? cells(
                                                        number,
                                                        peak.feature(),
                                                        areas.getOrDefault(peak.feature(), 0.0),
                                                        divisor)
                                                : Stream.of("", "", ""))
                                .toList())))
                .toList());
    }

    private Stream<String> cells(int sample, int feature, double area, double divisor) {
        Bases.Basis basis = bases.get(feature);
        double amount = basis.amountOf(responses.of(sample, area));
        CalibrationLine line = basis.line();
        String range =
                line == null ? "" : amount > line.to() ? "above-range" : amount < line.from() ? "below-range" : "";
        if (!range.isEmpty()) {
            outside.add(alignment.features().get(feature).name(), area);
        }
        if (basis.equals(Bases.Basis.NONE)) {
            unmeasured.add(alignment.features().get(feature).name(), area);
        }
        return Stream.of(
                Double.isNaN(amount) ? "" : Text.number(Text.round(amount / divisor, DIGITS)),
                basis.label(),
                Stream.of(
                                responses.trouble(sample),
                                range,
                                line != null && amount < line.detectionLimit() ? "below-limit" : "")
                        .filter(flag -> !flag.isEmpty())
                        .collect(Collectors.joining(" ")));
    }
}
