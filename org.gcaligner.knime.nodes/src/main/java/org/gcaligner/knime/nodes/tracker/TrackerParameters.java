package org.gcaligner.knime.nodes.tracker;

import org.gcaligner.core.track.PeakTracker;
import org.gcaligner.core.track.Tracking;
import org.gcaligner.io.BlobFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.common.TextInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.files.OneFile;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class TrackerParameters extends Parameters {
    enum Source {
        FILES,
        TABLES
    }

    final Field<Source> source = choice(
            "source",
            Source.FILES,
            "Peak tables come from",
            "Files, or the node's two inputs.",
            "Files",
            "Input tables");

    final OneFile reference = group(
            "reference",
            new OneFile("Reference file", "The peak table that the others are compared with."),
            source.is(Source.FILES));

    final FileInput samples =
            group("samples", new FileInput("Samples to compare with the reference", 0), source.is(Source.FILES));

    final Field<Double> searchDistance = number(
                    "searchDistance",
                    PeakTracker.DEFAULT.searchDistance(),
                    "Search distance (min)",
                    "The oval's half axis along the first dimension.")
            .within(Field.Range.POSITIVE)
            .under("Matching");

    final Field<Double> ratio = number(
                    "ratio",
                    PeakTracker.DEFAULT.ratio(),
                    "Ratio of the oval's axes (min per s)",
                    "The search distance over the half axis along the second dimension.")
            .within(Field.Range.POSITIVE);

    final Field<PeakTracker.Rules> rules = choice(
            "rules",
            PeakTracker.DEFAULT.rules(),
            "Rules",
            "Those of the authors' manual, or those of their Matlab program, which accepts the nearest of several candidates.");

    final Field<Boolean> disappeared = flag(
            "disappeared",
            PeakTracker.DEFAULT.disappeared(),
            "Peaks may disappear",
            "A reference peak with an empty oval counts as disappeared, and not as rejected.");

    final Field<Tracking.Fill> fill = choice(
            "fill",
            Tracking.Fill.MISSING,
            "Volume of a disappeared peak",
            "The smallest volume of a sample stands in for its detection limit.",
            "Missing",
            "Zero",
            "Half the smallest");

    final Field<Boolean> keepPartial = flag(
                    "keepPartial",
                    false,
                    "Keep peaks that some samples reject",
                    "By default the matrix has only the peaks that were tracked in every sample.")
            .advanced();

    final Field<String> firstColumn = text("firstColumn", "First time column", "Its header, if it is not recognised.")
            .under("Columns and numbers")
            .advanced();

    final Field<ReadOptions.TimeUnit> firstUnit = choice(
                    "firstUnit",
                    BlobFiles.Columns.DETECT.firstUnit(),
                    "Unit of the first time",
                    "Detect takes the unit in the header, else minutes.")
            .advanced();

    final Field<String> secondColumn = text(
                    "secondColumn", "Second time column", "Its header, if it is not recognised.")
            .advanced();

    final Field<ReadOptions.TimeUnit> secondUnit = choice(
                    "secondUnit",
                    BlobFiles.Columns.DETECT.secondUnit(),
                    "Unit of the second time",
                    "Detect takes the unit in the header, else seconds.")
            .advanced();

    final Field<String> volumeColumn = text("volumeColumn", "Volume column", "Its header, if it is not recognised.")
            .advanced();

    final Field<String> sampleColumn = text("sampleColumn", "Sample column", "Its header, if it is not recognised.")
            .advanced();

    final TextInput text = group("text", new TextInput());

    final Field<String> sheet = text(
                    "sheet",
                    "Sheet",
                    "The one sheet of a workbook to read: its name, or its number. Without it, all are read.")
            .optional("1")
            .advanced();

    final Field<String> report = reportFile();

    PeakTracker tracker() {
        return new PeakTracker(searchDistance.get(), ratio.get(), rules.get(), disappeared.get());
    }

    BlobFiles.Columns columns() {
        return new BlobFiles.Columns(
                firstColumn.get(), secondColumn.get(), volumeColumn.get(), firstUnit.get(), secondUnit.get());
    }
}
