package org.gcaligner.core.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.internal.DerivedValues;
import org.gcaligner.core.internal.Neighbours;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.matrix.MatrixOptions.Absent;
import org.gcaligner.core.matrix.MatrixOptions.Scale;
import org.gcaligner.core.matrix.MatrixOptions.Zeros;
import org.gcaligner.core.peaks.Axis;

/** One row per sample and one column per feature. Rows are computed when asked for, so a large matrix takes no memory. */
public final class FeatureMatrix {

    private static final int DIGITS = 12;

    private final Alignment alignment;
    private final MatrixOptions options;
    private final List<String> features;
    private final int[] columnOf;
    private final ToDoubleFunction<AlignedPeak> source;
    private final int standard;
    private final List<String> warnings = new ArrayList<>();

    /** Takes the columns, and the column that each feature goes to. */
    private FeatureMatrix(Alignment alignment, MatrixOptions options, List<String> features, List<String> labels) {
        this.alignment = alignment;
        this.options = options;
        this.features = List.copyOf(features);
        Map<String, Integer> columns = new HashMap<>();
        features.forEach(name -> columns.put(name, columns.size()));
        columnOf = IntStream.range(0, labels.size())
                .map(feature -> isStandard(alignment.features().get(feature))
                        ? -1
                        : columns.getOrDefault(labels.get(feature), -1))
                .toArray();
        warnings.addAll(MatrixChecks.warnings(
                alignment,
                options,
                feature -> columnOf[feature] >= 0,
                feature -> labels.get(feature).isEmpty()
                        || isStandard(alignment.features().get(feature))));
        source = source(alignment, options, warnings);
        standard = options.scale() == Scale.RATIO ? findStandard(alignment, options.standard(), source) : -1;
        if (standard >= 0) {
            Neighbours.dwarfing(alignment, standard)
                    .ifPresent(neighbour ->
                            warnings.add(Neighbours.warning(alignment.features().get(standard), neighbour)));
        }
    }

    public static FeatureMatrix of(Alignment alignment, MatrixOptions options) {
        return of(
                alignment,
                options,
                alignment.features().stream().map(Feature::name).toList());
    }

    /** With exactly these columns, whether or not the alignment has them: the same in every run of a workflow. */
    public static FeatureMatrix of(Alignment alignment, MatrixOptions options, List<String> features) {
        Set<String> standards = alignment.features().stream()
                .filter(FeatureMatrix::isStandard)
                .map(Feature::name)
                .collect(Collectors.toSet());
        return new FeatureMatrix(
                alignment,
                options,
                features.stream().filter(name -> !standards.contains(name)).toList(),
                alignment.features().stream().map(Feature::name).toList());
    }

    /** With a column for each label, such as a compound class, that holds the sum of its features. Takes a label per feature. The sums come before any scaling. */
    public static FeatureMatrix summed(Alignment alignment, MatrixOptions options, List<String> labels) {
        int standard = options.scale() == Scale.RATIO
                ? alignment.find(options.standard()).orElse(-1)
                : -1;
        IntPredicate counted = feature ->
                feature != standard && !isStandard(alignment.features().get(feature));
        List<String> own = IntStream.range(0, labels.size())
                .mapToObj(feature -> counted.test(feature) ? labels.get(feature) : "")
                .toList();
        return new FeatureMatrix(
                alignment,
                options,
                own.stream()
                        .filter(label -> !label.isEmpty())
                        .distinct()
                        .sorted(Comparator.comparing((String label) -> label.equals(Compounds.UNCLASSIFIED))
                                .thenComparing(label -> label.replaceAll("\\d+$", ""))
                                .thenComparingInt(String::length)
                                .thenComparing(label -> label))
                        .toList(),
                own);
    }

    private static boolean isStandard(Feature feature) {
        return feature.flags().contains(Feature.Flag.STANDARD);
    }

    public List<String> samples() {
        return alignment.samples().stream().map(AlignedSample::name).toList();
    }

    public List<String> features() {
        return features;
    }

    /** This step's own warnings. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A sample's values; NaN is missing. */
    public double[] row(int sample) {
        double[] values = new double[features.size()];
        boolean[] present = new boolean[values.length];
        Map<Integer, Double> byFeature = new TreeMap<>();
        for (AlignedPeak peak : alignment.samples().get(sample).peaks()) {
            if (peak.assigned()) {
                byFeature.compute(
                        peak.feature(),
                        (feature, earlier) -> earlier == null ? source.applyAsDouble(peak) : joined(earlier, peak));
            }
        }
        byFeature.forEach((feature, value) -> {
            int column = columnOf[feature];
            if (column >= 0) {
                values[column] = present[column] ? Text.round(values[column] + value, DIGITS) : value;
                present[column] = true;
            }
        });
        double standardValue = byFeature.getOrDefault(standard, Double.NaN);
        return switch (options.scale()) {
            case AREA -> markAbsent(values, present);
            case PRESENCE ->
                IntStream.range(0, values.length)
                        .mapToDouble(i -> present[i] ? 1 : 0)
                        .toArray();
            case RELATIVE ->
                markAbsent(
                        divide(
                                values,
                                Arrays.stream(values).filter(Double::isFinite).sum() / 100),
                        present);
            case RATIO -> markAbsent(divide(values, standardValue), present);
            case LOG -> logarithms(values, false);
            case CLR -> logarithms(values, true);
        };
    }

    /** The areas of a peak's pieces add up. Any other value is the main piece's. */
    private double joined(double earlier, AlignedPeak piece) {
        if (options.column().equalsIgnoreCase(MatrixOptions.AREA_COLUMN)
                && !Double.isNaN(piece.peak().area())) {
            return Text.round(earlier + piece.peak().area(), DIGITS);
        }
        return piece.summed() ? earlier : source.applyAsDouble(piece);
    }

    private static double[] divide(double[] values, double divisor) {
        return Arrays.stream(values)
                .map(value -> value == 0 ? 0 : Text.round(value / divisor, DIGITS))
                .toArray();
    }

    private double[] markAbsent(double[] values, boolean[] present) {
        Arrays.setAll(values, i -> present[i] || options.absent() == Absent.ZERO ? values[i] : Double.NaN);
        return values;
    }

    private double[] logarithms(double[] values, boolean centred) {
        double floor = options.zeros() == Zeros.HALF_MINIMUM
                ? Arrays.stream(values).filter(value -> value > 0).min().orElse(Double.NaN) / 2
                : Double.NaN;
        double added = options.zeros() == Zeros.PSEUDOCOUNT ? options.pseudocount() : 0;
        double[] logs = Arrays.stream(values)
                .map(value -> Math.log(value + added <= 0 ? floor : value + added))
                .toArray();
        double centre = centred ? Stats.mean(logs) : 0;
        return Arrays.stream(logs).map(log -> Text.round(log - centre, DIGITS)).toArray();
    }

    private static ToDoubleFunction<AlignedPeak> source(
            Alignment alignment, MatrixOptions options, List<String> warnings) {
        String column = options.column();
        if (column.equalsIgnoreCase(MatrixOptions.AREA_COLUMN)) {
            if (alignment.samples().stream()
                    .flatMap(sample -> sample.peaks().stream())
                    .anyMatch(peak -> !Double.isNaN(peak.peak().area()))) {
                return peak -> peak.peak().area();
            }
            if (!alignment.features().isEmpty() && options.scale() != Scale.PRESENCE) {
                warnings.add("The peaks have no areas, so each counts as 1 in the matrix.");
            }
            return peak -> 1;
        }
        if (column.equalsIgnoreCase(Axis.RT.column())) {
            return peak -> peak.peak().rt();
        }
        if (column.equalsIgnoreCase(Axis.RI.column()) && alignment.columns().indexed()) {
            return peak -> peak.peak().ri();
        }
        int position = alignment.columns().position(column);
        if (position == OwnColumn.AMOUNT.in(alignment.columns())) {
            DerivedValues.requireCurrentAmounts(alignment);
        }
        if (!alignment.columns().attributes().get(position).numeric()
                && !alignment.features().isEmpty()) {
            throw new BadInputException(
                    "Column '" + column + "' holds text, so it cannot fill the matrix. Choose a numeric column.");
        }
        return peak -> peak.peak().attributes().get(position).isEmpty()
                ? Double.NaN
                : Double.parseDouble(peak.peak().attributes().get(position));
    }

    private static int findStandard(Alignment alignment, String wanted, ToDoubleFunction<AlignedPeak> source) {
        List<Feature> all = alignment.features();
        int found = alignment
                .find(wanted)
                .orElseThrow(() -> new BadInputException("No feature matches the internal standard '" + wanted
                        + "'. Give a name or a position from the features table."));
        Set<String> lacking = alignment.samples().stream()
                .map(AlignedSample::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        alignment.members(found).stream()
                .filter(member -> source.applyAsDouble(member.peak()) > 0)
                .forEach(member ->
                        lacking.remove(alignment.samples().get(member.sample()).name()));
        if (!lacking.isEmpty()) {
            throw new BadInputException(
                    "The internal standard '" + all.get(found).name() + "' is missing from " + Text.some(lacking)
                            + ". Correct the alignment there, or drop those samples " + Setting.DROP_SAMPLE + ".");
        }
        return found;
    }
}
