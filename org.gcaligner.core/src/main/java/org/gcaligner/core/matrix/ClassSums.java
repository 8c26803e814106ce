package org.gcaligner.core.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.SampleMetadata;

/** Sums by compound class, and the mean chain length. */
public final class ClassSums {
    private final Alignment alignment;
    private final MatrixOptions options;
    private final Compounds compounds;

    public ClassSums(Alignment alignment, MatrixOptions options, Compounds compounds) {
        this.alignment = alignment;
        this.options = options;
        this.compounds = compounds;
    }

    public FeatureMatrix by(String column) {
        return FeatureMatrix.summed(alignment, options, compounds.labels(column));
    }

    /** The standard of a ratio stays out, and any other scale would distort the weights. */
    private FeatureMatrix unscaled(List<String> labels) {
        return FeatureMatrix.summed(
                alignment,
                options.scale() == MatrixOptions.Scale.RATIO ? options : options.withScale(MatrixOptions.Scale.AREA),
                labels);
    }

    /** Each label's mean share of a sample. */
    private Map<String, Double> shares(List<String> labels) {
        FeatureMatrix matrix = unscaled(labels);
        Map<String, Double> shares = new HashMap<>();
        for (int sample = 0; sample < alignment.samples().size(); sample++) {
            double[] row = matrix.row(sample);
            double total = Arrays.stream(row).filter(Double::isFinite).sum();
            for (int i = 0; i < row.length; i++) {
                shares.merge(
                        matrix.features().get(i),
                        Stats.orElse(row[i] / total, 0) / alignment.samples().size(),
                        Double::sum);
            }
        }
        return shares;
    }

    /** By feature name, its mean share of a sample. A standard has none. */
    public Map<String, Double> featureShares() {
        return shares(alignment.features().stream().map(Feature::name).toList());
    }

    /** What the column leaves unclassified, and the table's rows that match nothing. */
    public List<String> warnings(String column) {
        List<String> labels = compounds.labels(column);
        Map<String, Double> shares = featureShares();
        List<String> left = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).equals(Compounds.UNCLASSIFIED))
                .mapToObj(i -> alignment.features().get(i).name())
                .filter(shares::containsKey)
                .sorted(Comparator.comparingDouble(name -> -shares.getOrDefault(name, 0.0)))
                .toList();
        return Stream.concat(
                        compounds.warnings().stream(),
                        left.isEmpty()
                                ? Stream.empty()
                                : Stream.of("The unclassified features, whose " + column.replace('_', ' ')
                                        + " is not known, are "
                                        + Text.count(left.size(), "feature") + " with "
                                        + Text.percent(left.stream()
                                                .mapToDouble(name -> shares.getOrDefault(name, 0.0))
                                                .sum())
                                        + " of the mean sample: " + Text.some(left)
                                        + ". Write the table of classes " + Setting.CLASSES
                                        + ", fill in its gaps, and give it as the compound table " + Setting.COMPOUNDS
                                        + "."))
                .toList();
    }

    /** Weighted by the matrix's values, over the compounds whose chain length is known. It describes the sample, and is no feature. */
    public SampleMetadata meanChainLength() {
        FeatureMatrix matrix = unscaled(compounds.labels(Compounds.CHAIN_LENGTH));
        double[] lengths = matrix.features().stream()
                .mapToDouble(label -> label.startsWith(Compounds.CHAIN_LENGTH + "_")
                        ? Double.parseDouble(label.substring(Compounds.CHAIN_LENGTH.length() + 1))
                        : Double.NaN)
                .toArray();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (String sample : matrix.samples()) {
            double[] row = matrix.row(rows.size());
            int[] known = IntStream.range(0, row.length)
                    .filter(i -> Double.isFinite(lengths[i] * row[i]))
                    .toArray();
            double mean =
                    Arrays.stream(known).mapToDouble(i -> lengths[i] * row[i]).sum()
                            / Arrays.stream(known).mapToDouble(i -> row[i]).sum();
            rows.put(sample, List.of(Double.isFinite(mean) ? Text.number(Text.round(mean, 7)) : ""));
        }
        return new SampleMetadata(List.of(new Attribute("mean_chain_length", true)), rows);
    }
}
