package org.gcaligner.core.quantify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.columns.AmountFlag;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.trace.TracePeak;

/** Computes the amounts of one use of the {@link Quantifier}, and keeps what {@link AmountMessages} tells of them. */
final class Quantifying {
    private static final int DIGITS = 10;

    /** A divisor is odd when it is so many times larger or smaller than usual and an outlier, or in any case so many. */
    private static final double FAR_FACTOR = 5;

    private static final double ALWAYS_FAR = 30;

    final Alignment alignment;
    final Compounds compounds;
    final Standards standards;
    final Calibrations calibrations;
    final BitSet calibrationRuns = new BitSet();

    /** Per feature. */
    final List<Basis> bases = new ArrayList<>();

    final boolean likeWasNeeded;

    /** By column of the metadata: the samples whose value is far from the others'. */
    final Map<String, BitSet> oddDivisors = new LinkedHashMap<>();

    /** Per flag: the area that has it, by feature. */
    final Map<AmountFlag, AreaAccount> flagged = new EnumMap<>(AmountFlag.class);

    final AreaAccount unmeasured;
    final List<Quantifier.Reading> readings = new ArrayList<>();

    /** How many peaks were read off their own line, and how many of those lie below its intercept. */
    int onOwnLines;

    int belowIntercept;

    private final double totalArea;
    private final double[] divisors;
    private final int[] carried;
    private final Function<Peak, Set<TracePeak.Flag>> integrationFlags;
    private final List<AlignedSample> samples = new ArrayList<>();

    Quantifying(
            Quantifier settings,
            Alignment alignment,
            SampleMetadata metadata,
            Compounds compounds,
            List<KnownAmount> calibration) {
        this.alignment = alignment;
        this.compounds = compounds;
        requireAreas(alignment);
        SampleFacts facts = new SampleFacts(metadata);
        Map<Integer, Map<Integer, Double>> known = Calibrations.locate(calibration, alignment, compounds);
        known.values().forEach(bySample -> bySample.keySet().forEach(calibrationRuns::set));
        standards = new Standards(settings, alignment, compounds, facts, known);
        calibrations = new Calibrations(settings, alignment, standards, known);
        Bases choice = new Bases(alignment.features(), compounds, standards, calibrations.byFeature, settings.like());
        for (int feature = 0; feature < alignment.features().size(); feature++) {
            bases.add(choice.of(feature));
        }
        likeWasNeeded = choice.likeWasNeeded;
        requireOneUnit();
        divisors = divisors(settings.per(), facts);
        List<String> columns = alignment.columns().attributeNames();
        carried = IntStream.range(0, columns.size())
                .filter(i -> OwnColumn.headed(columns.get(i), columns)
                        .filter(column -> column.step == Step.QUANTIFY)
                        .isEmpty())
                .toArray();
        integrationFlags = OwnFlags.INTEGRATION.reader(alignment.columns());
        totalArea = AreaAccount.total(alignment);
        unmeasured = new AreaAccount(totalArea);
        for (int sample = 0; sample < alignment.samples().size(); sample++) {
            if (!calibrationRuns.get(sample)) {
                samples.add(measured(sample));
            }
        }
    }

    private static void requireAreas(Alignment alignment) {
        for (AlignedSample sample : alignment.samples()) {
            if (sample.peaks().stream()
                    .anyMatch(
                            peak -> peak.assigned() && Double.isNaN(peak.peak().area()))) {
                throw new BadInputException("Some peaks of sample '" + sample.name()
                        + "' have no area, so they can have no amount. Read them with their area column.");
            }
        }
    }

    /** A borrowed line or factor is relative to its lender's standard, unless the table gives the feature its own. */
    private Optional<Standard> standardOf(int feature) {
        return standards.of(
                standards.isListed(feature) ? feature : bases.get(feature).source());
    }

    /** A factor gives the unit of its standard's amount, a ratio to a standard without one, and otherwise its own. A line gives that of the known amounts. */
    private void requireOneUnit() {
        Map<String, String> examples = new TreeMap<>();
        for (int feature = 0; feature < bases.size(); feature++) {
            Basis basis = bases.get(feature);
            Optional<Standard> standard = standardOf(feature);
            if (!Double.isNaN(basis.factor())) {
                boolean absolute = !basis.isFactor()
                        || standard.filter(standards::hasAmount).isPresent();
                String unit = absolute
                        ? "an amount"
                        : standard.isPresent() ? "a ratio to its standard" : "its area over a factor";
                examples.putIfAbsent(unit, alignment.features().get(feature).name() + " would get " + unit);
            }
        }
        if (examples.size() > 1) {
            throw new BadInputException(
                    "The amounts would have different units: " + String.join(", and ", examples.values())
                            + ". Give the internal standard " + Setting.INTERNAL_STANDARD + " and its amount "
                            + Setting.STANDARD_AMOUNT + ", in the unit of any known amounts.");
        }
    }

    private double[] divisors(List<String> columns, SampleFacts facts) {
        double[] products = new double[alignment.samples().size()];
        Arrays.fill(products, 1);
        for (String column : columns) {
            double[] values = new double[products.length];
            for (int number = 0; number < values.length; number++) {
                AlignedSample sample = alignment.samples().get(number);
                values[number] = calibrationRuns.get(number) || sample.peaks().isEmpty()
                        ? Double.NaN
                        : facts.column(sample.name(), column);
                products[number] *= values[number];
            }
            oddDivisors.put(column, Outliers.among(values, FAR_FACTOR, ALWAYS_FAR));
        }
        return products;
    }

    private AlignedSample measured(int number) {
        AlignedSample sample = alignment.samples().get(number);
        Map<Integer, Double> areas = new HashMap<>();
        BitSet saturated = new BitSet();
        for (AlignedPeak peak : sample.peaks()) {
            areas.merge(peak.feature(), peak.peak().area(), Double::sum);
            if (peak.assigned() && integrationFlags.apply(peak.peak()).contains(TracePeak.Flag.SATURATED)) {
                saturated.set(peak.feature());
            }
        }
        boolean oddDivisor = oddDivisors.values().stream().anyMatch(odd -> odd.get(number));
        List<AlignedPeak> peaks = new ArrayList<>();
        for (AlignedPeak peak : sample.peaks()) {
            List<String> cells = new ArrayList<>();
            for (int column : carried) {
                cells.add(peak.peak().attributes().get(column));
            }
            // A summed piece counts in its main peak's amount.
            if (peak.assigned() && !peak.summed()) {
                Set<AmountFlag> flags = EnumSet.noneOf(AmountFlag.class);
                if (oddDivisor) {
                    flags.add(AmountFlag.ODD_DIVISOR);
                }
                if (saturated.get(peak.feature()) && !standards.isStandard(peak.feature())) {
                    flags.add(AmountFlag.SATURATED);
                }
                addAmount(number, peak.feature(), areas.getOrDefault(peak.feature(), 0.0), flags, cells);
            } else {
                cells.addAll(Collections.nCopies(Quantifier.COLUMNS.size(), ""));
            }
            peaks.add(peak.withPeak(peak.peak().withAttributes(cells)));
        }
        return sample.withPeaks(peaks);
    }

    private void addAmount(int sample, int feature, double area, Set<AmountFlag> flags, List<String> cells) {
        Basis basis = bases.get(feature);
        Standard standard = standards.isStandard(feature)
                ? standards.all.get(feature)
                : standardOf(feature).orElse(null);
        double response = standard == null ? area : standard.response(sample, area);
        double amount = basis.amountOf(response);
        if (standard != null) {
            flags.addAll(standard.flags(sample));
        }
        CalibrationLine line = basis.line();
        if (line != null) {
            readings.add(new Quantifier.Reading(
                    line.feature(),
                    alignment.features().get(feature).name(),
                    alignment.samples().get(sample).name(),
                    response,
                    amount));
            addRangeFlags(line, amount, basis.kind() == Basis.Kind.OWN_LINE && response > 0, flags);
        }
        String name = alignment.features().get(feature).name();
        flags.forEach(flag ->
                flagged.computeIfAbsent(flag, any -> new AreaAccount(totalArea)).add(name, area));
        if (basis.kind() == Basis.Kind.NONE) {
            unmeasured.add(name, area);
        }
        cells.add(Double.isNaN(amount) ? "" : Text.number(Text.round(amount / divisors[sample], DIGITS)));
        cells.add(basis.label());
        cells.add(flags.isEmpty() ? "" : OwnFlags.words(flags));
    }

    private void addRangeFlags(CalibrationLine line, double amount, boolean onOwnLine, Set<AmountFlag> flags) {
        onOwnLines += onOwnLine ? 1 : 0;
        if (onOwnLine && amount == 0) {
            belowIntercept++;
            flags.add(AmountFlag.BELOW_INTERCEPT);
        }
        if (amount < line.from()) {
            flags.add(AmountFlag.BELOW_RANGE);
        } else if (amount > line.to()) {
            flags.add(AmountFlag.ABOVE_RANGE);
        }
        if (amount < line.detectionLimit()) {
            flags.add(AmountFlag.BELOW_LIMIT);
        }
    }

    /** Without the calibration runs. */
    Alignment alignment(List<String> warnings) {
        List<FeatureDraft> drafts = new ArrayList<>();
        for (Feature feature : alignment.features()) {
            Set<Feature.Flag> flags = OwnFlags.FEATURE.withoutThoseOf(Step.QUANTIFY, feature.flags());
            if (standards.isStandard(drafts.size())) {
                flags.add(Feature.Flag.STANDARD);
            }
            drafts.add(FeatureDraft.named(feature.name(), flags));
        }
        List<Attribute> attributes = new ArrayList<>();
        for (int place : carried) {
            Attribute column = alignment.columns().attributes().get(place);
            // An instrument's own column of that name makes way.
            boolean displaced = Quantifier.COLUMNS.contains(column.name().toLowerCase(Locale.ROOT));
            attributes.add(displaced ? new Attribute(OwnColumn.DISPLACED + column.name(), column.numeric()) : column);
        }
        OwnColumn.madeBy(Step.QUANTIFY).forEach(column -> attributes.add(column.attribute()));
        PeakColumns old = alignment.columns();
        return Alignment.tidied(
                samples,
                drafts,
                new PeakColumns(attributes, old.areaPosition(), old.indexed(), old.nameColumn()),
                alignment.axis(),
                warnings);
    }
}
