package org.gcaligner.io.internal.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.CommonLimit;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.matrix.ClassSums;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.layout.AmountLayouts;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.table.Table;

/**
 * Turns aligned peaks into a matrix.
 *
 * @param valuesChosen false if the area is only the default of a call or node that knew nothing of amounts
 * @param sumBy a column to sum the features by; may be empty
 * @param commonLimit the percentage of its sample's area below which a peak counts as absent
 */
public record MatrixStep(
        MatrixOptions options, boolean valuesChosen, String sumBy, boolean meanChainLength, double commonLimit) {
    public MatrixStep {
        BadSettingException.requireBetween("The common limit", commonLimit, 0, 100);
    }
    /** The matrix with its metadata, and a row per feature with its class. */
    public record Result(Table matrix, SampleMetadata metadata, Supplier<Table> classes) {}

    /** The column that a new node takes: the amount where the peaks have one, and else the area. A standard has no amount to take ratios to. */
    public static String bestValues(Alignment alignment, MatrixOptions.Scale scale) {
        return (OwnColumn.AMOUNT.in(alignment.columns()) >= 0 && scale != MatrixOptions.Scale.RATIO
                        ? OwnColumn.AMOUNT
                        : OwnColumn.AREA)
                .header();
    }

    /** Without metadata, as the steps before it can write one. */
    public Table plain(Alignment alignment, Messages messages) {
        FeatureMatrix matrix = FeatureMatrix.of(alignment, options);
        warn(alignment, matrix, messages);
        return FeatureLayouts.matrix(matrix, SampleMetadata.NONE);
    }

    /** With a reference, only its features count, and all of them do. Takes whether the table of classes is wanted. */
    public Result run(
            Alignment all,
            SideTables tables,
            Optional<List<Feature>> reference,
            boolean withClasses,
            Messages messages) {
        Alignment alignment = commonLimit > 0 ? limited(all, messages) : all;
        FeatureMatrix byFeature = FeatureMatrix.of(
                alignment,
                options,
                reference.orElse(alignment.features()).stream()
                        .map(Feature::name)
                        .toList());
        warn(alignment, byFeature, messages);
        SampleMetadata metadata =
                SampleMetadata.foundIn(alignment.peaks()).with(tables.listedMetadata(alignment, Set.of()));
        boolean summing = !sumBy.isEmpty() || meanChainLength;
        Alignment counted = reference
                .filter(any -> summing)
                .map(features -> restricted(alignment, features))
                .orElse(alignment);
        CompoundTable table = tables.keyed(alignment).compoundTable();
        Compounds compounds = new Compounds(counted, table);
        ClassSums sums = new ClassSums(counted, options, compounds);
        if (summing) {
            messages.warnings().addAll(sums.warnings(sumBy.isEmpty() ? Compounds.CHAIN_LENGTH : sumBy));
        }
        List<String> used = new ArrayList<>(withClasses ? Compounds.DERIVED : List.of());
        used.addAll(List.of(sumBy.replace(' ', '_'), meanChainLength ? Compounds.CHAIN_LENGTH : ""));
        SideTables.checkUse(tables.compounds(), table.columns(), used, "Choose one of them to sum by.", messages);
        metadata = meanChainLength ? sums.meanChainLength().with(metadata) : metadata;
        FeatureMatrix matrix = sumBy.isEmpty() ? byFeature : sums.by(sumBy);
        messages.methods()
                .add(Methods.matrix(
                        this, alignment.samples().size(), matrix.features().size()));
        return new Result(
                FeatureLayouts.matrix(matrix, metadata),
                metadata,
                () -> AmountLayouts.classes(counted, compounds, sums.featureShares()));
    }

    private Alignment limited(Alignment all, Messages messages) {
        int ofRatio = options.scale() == MatrixOptions.Scale.RATIO
                ? all.find(options.standard()).orElse(-1)
                : -1;
        Alignment limited = CommonLimit.applied(
                all,
                commonLimit,
                feature -> feature == ofRatio
                        || all.features().get(feature).flags().contains(Feature.Flag.STANDARD));
        messages.summaries()
                .add("The common limit left out "
                        + Text.count(all.peaks().peakCount() - limited.peaks().peakCount(), "peak") + ", with "
                        + Text.percent(1 - AreaAccount.total(limited) / AreaAccount.total(all)) + " of the area.");
        return limited;
    }

    private void warn(Alignment alignment, FeatureMatrix matrix, Messages messages) {
        messages.warnings().addAll(matrix.warnings());
        boolean unusedAmounts = !valuesChosen
                && options.column().equals(OwnColumn.AREA.header())
                && OwnColumn.AMOUNT.in(alignment.columns()) >= 0;
        if (unusedAmounts && options.scale() != MatrixOptions.Scale.PRESENCE) {
            messages.warnings()
                    .add(
                            "The peaks have amounts, but the matrix holds their areas. To use the amounts, choose the column 'amount' "
                                    + Setting.VALUES + ".");
        }
        if (!options.standard().isEmpty() && options.scale() != MatrixOptions.Scale.RATIO) {
            messages.warnings()
                    .add("The internal standard " + Setting.INTERNAL_STANDARD
                            + " has no effect, because it serves only for ratios. It counts here as any other feature. To leave it out, drop it "
                            + Setting.DROP_FEATURE + ".");
        }
    }

    /** With the reference's features, whether or not a sample holds them, and the standard of a ratio. */
    private Alignment restricted(Alignment alignment, List<Feature> reference) {
        Map<String, FeatureDraft> drafts = new LinkedHashMap<>();
        reference.forEach(
                feature -> drafts.put(feature.name(), new FeatureDraft(feature.name(), feature.flags(), feature)));
        int standard = options.scale() == MatrixOptions.Scale.RATIO
                ? alignment.find(options.standard()).orElse(-1)
                : -1;
        for (int number = 0; number < alignment.features().size(); number++) {
            Feature feature = alignment.features().get(number);
            FeatureDraft listed = drafts.get(feature.name());
            if (listed != null || number == standard) {
                drafts.put(
                        feature.name(),
                        new FeatureDraft(
                                feature.name(), feature.flags(), listed == null ? feature : listed.reference()));
            }
        }
        List<String> names = List.copyOf(drafts.keySet());
        int[] places = alignment.features().stream()
                .mapToInt(feature -> names.indexOf(feature.name()))
                .toArray();
        List<AlignedSample> samples = new ArrayList<>();
        for (AlignedSample sample : alignment.samples()) {
            samples.add(sample.withPeaks(sample.peaks().stream()
                    .map(peak -> peak.assigned() ? peak.inFeature(places[peak.feature()]) : peak)
                    .toList()));
        }
        return Alignment.of(samples, List.copyOf(drafts.values()), alignment.columns(), alignment.axis(), List.of());
    }
}
