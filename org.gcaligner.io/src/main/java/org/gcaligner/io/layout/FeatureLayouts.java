package org.gcaligner.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.classic.AlphaSurvey;
import org.gcaligner.core.edit.KnownFeature;
import org.gcaligner.core.filter.FilterResult;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.internal.cells.PeakCells;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Table;

/** Tables about features: the matrix, the features themselves, how the samples fit them, and what the filter and the alpha survey found. */
public final class FeatureLayouts {
    private FeatureLayouts() {}

    /** The metadata's columns stand between the sample's name and the features. */
    public static Table matrix(FeatureMatrix matrix, SampleMetadata metadata) {
        List<String> samples = matrix.samples();
        return Table.of(
                Cells.join(
                        List.of(Column.text("sample")),
                        Stream.concat(
                                metadata.columns().stream().map(Column::of),
                                matrix.features().stream().map(Column::number))),
                () -> IntStream.range(0, samples.size())
                        .mapToObj(i -> Cells.join(
                                Cells.row(samples.get(i)),
                                Stream.concat(
                                        metadata.of(samples.get(i)).stream(),
                                        Arrays.stream(matrix.row(i)).boxed()))));
    }

    /** Also the saved form of a reference. */
    public static Table features(Alignment alignment) {
        boolean indexed = alignment.axis() == Axis.RI;
        List<Column> columns = new ArrayList<>(List.of(Column.text(FeatureColumns.FEATURE)));
        (indexed ? Cells.numbers("ri", "rt") : Cells.numbers("rt")).forEach(columns::add);
        columns.addAll(List.of(
                Column.number(FeatureColumns.SPREAD),
                Column.integer(FeatureColumns.SAMPLES),
                Column.number(FeatureColumns.AREA),
                Column.text(FeatureColumns.FLAGS)));
        Cells.numbers(
                        FeatureColumns.FREQUENCY,
                        FeatureColumns.AREA_SPREAD,
                        FeatureColumns.OVERLOAD,
                        FeatureColumns.DRIFT)
                .forEach(columns::add);
        columns.addAll(List.of(
                Column.text(FeatureColumns.NAME),
                Column.number(FeatureColumns.NAME_SHARE),
                Column.text(FeatureColumns.RUNNER_UP),
                Column.text(FeatureColumns.SPECTRUM),
                Column.text(FeatureColumns.PEAKS)));
        return Table.of(
                columns,
                () -> IntStream.range(0, alignment.features().size())
                        .mapToObj(i -> row(KnownFeature.of(alignment, i))));
    }

    private static List<Object> row(KnownFeature known) {
        Feature feature = known.feature();
        return Cells.join(
                known.axis() == Axis.RI ? Cells.row(feature.name(), feature.position()) : Cells.row(feature.name()),
                Stream.of(
                        feature.rt(),
                        feature.spread(),
                        feature.samples(),
                        feature.area(),
                        OwnFlags.words(feature.flags()),
                        feature.frequency(),
                        feature.areaSpread(),
                        feature.overload(),
                        feature.drift(),
                        feature.identity().name(),
                        feature.identity().share(),
                        feature.identity().runnerUp(),
                        feature.identity().spectrum().toString(),
                        PeakCells.text(known.peaks())));
    }

    /** How each sample fared. */
    public static Table samples(Alignment alignment) {
        return Table.of(
                List.of(
                        Column.text("sample"),
                        Column.integer("peaks"),
                        Column.number("matched"),
                        Column.number("shift"),
                        Column.integer("batch"),
                        Column.text(FeatureColumns.FLAGS)),
                () -> alignment.sampleChecks().stream()
                        .map(check -> Cells.row(
                                check.sample(),
                                check.peaks(),
                                check.matched(),
                                check.shift(),
                                check.batch() == SampleCheck.NO_BATCH ? "" : check.batch(),
                                OwnFlags.words(check.flags()))));
    }

    public static Table removed(List<FilterResult.Removal> removals) {
        return Table.of(
                List.of(
                        Column.text(FeatureColumns.FEATURE),
                        Column.number("rt"),
                        Column.integer(FeatureColumns.SAMPLES),
                        Column.text("reason"),
                        Column.number("share")),
                () -> removals.stream()
                        .map(removal -> Cells.row(
                                removal.feature().name(),
                                removal.feature().rt(),
                                removal.feature().samples(),
                                removal.reason(),
                                removal.share())));
    }

    public static Table alphas(List<AlphaSurvey.Outcome> outcomes) {
        return Table.of(
                List.of(
                        Column.number("alpha"),
                        Column.integer("features"),
                        Column.integer("singletons"),
                        Column.number("mean_spread"),
                        Column.number("largest_range"),
                        Column.integer("apparent_splits"),
                        Column.integer("apparent_merges")),
                () -> outcomes.stream()
                        .map(outcome -> Cells.row(
                                outcome.alpha(),
                                outcome.features(),
                                outcome.singletons(),
                                outcome.meanSpread(),
                                outcome.largestRange(),
                                outcome.splits(),
                                outcome.merges())));
    }
}
