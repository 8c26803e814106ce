package org.gcaligner.knime.nodes.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.filter.Occurrence;
import org.gcaligner.core.filter.SampleSelection;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class FilterParameters extends Parameters {
    /** A column with more values than this groups nothing. */
    private static final int MOST_GROUPS = 60;

    final Field<String> droppedSamples = picks(
                    "droppedSamples",
                    "Drop samples",
                    "By name, by a value in their metadata, or by a flag that the aligner gave. <i>flag=few-peaks</i> and <i>flag=faint</i> catch most failed runs.",
                    FilterParameters::sampleEntries)
            .under("Samples");

    final Field<String> keptSamples = picks(
            "keptSamples",
            "Keep only these samples",
            "Likewise. With none chosen, all stay. The blanks serve as blanks in any case.",
            FilterParameters::sampleEntries);

    final Field<String> droppedFeatures = picks(
                    "droppedFeatures",
                    "Drop features",
                    "By name or by class. The classes come from the features' names, or from the added input <i>Compounds</i>.",
                    FilterParameters::featureEntries)
            .under("Features");

    final Field<Double> from = number("from", 0, "From (min)", "Removes features before this time.")
            .optional(5.0)
            .under("Time window");

    final Field<Double> to =
            number("to", 0, "To (min)", "Removes features after this time.").optional(60.0);

    final Field<String> blankColumn = pick(
                    "blankColumn",
                    Offers.NONE,
                    "Blank column",
                    "A column that says which samples are blanks. Without one, they go by sample name.",
                    FilterParameters::columns)
            .under("Blanks");

    final Field<String> blanks = picks(
            "blanks",
            "Blanks",
            "The blanks' sample names; or, with a blank column, the values in it that mark a blank.",
            blankColumn,
            (inputs, column) -> column.isEmpty() || column.equals(Offers.NONE)
                    ? Offers.samples(inputs)
                    : Offers.metadataValues(inputs, column));

    final Field<Double> blankRatio = number(
                    "blankRatio",
                    Blanks.USUAL_RATIO,
                    "Minimum ratio to the blanks",
                    "A feature stays if the samples that hold it have so many times the blanks' mean area. Without a ratio and without subtraction, any speck in a blank removes its feature.")
            .optional(Blanks.USUAL_RATIO)
            .releasedAs(0.0);

    final Field<Blanks.Treatment> blankTreatment = choice(
            "blankTreatment",
            Blanks.NONE.treatment(),
            "Areas of the features that stay",
            "The blanks' mean area can be subtracted from each sample's.",
            "As they are",
            "Less the blanks");

    final Field<String> keptFeatures = picks(
            "keptFeatures",
            "Always keep",
            "No rule removes or changes these features. An internal standard is in the blanks too, and so belongs here if you take ratios to it.",
            Offers::features);

    final Field<Double> leastPercent = number(
                    "leastPercent",
                    0,
                    "Minimum relative amount (%)",
                    "Keeps features above this percentage of the total area in at least one sample. GCALIGNER's paper uses 0.1.")
            .optional(0.1)
            .under("Small and rare features");

    final Field<Integer> leastSamples =
            whole("leastSamples", Occurrence.ANY.leastSamples(), "Minimum number of samples", "2 removes singletons.");

    final Field<Double> leastShare = number(
                    "leastShare",
                    0,
                    "Minimum share of samples",
                    "0.5 keeps the features that half of the samples hold.")
            .within(Field.Range.SHARE)
            .optional(0.5);

    final Field<String> groupColumn = pick(
            "groupColumn",
            Offers.NONE,
            "Count samples within groups of",
            "Counts samples within each group, and keeps a feature that passes in any one. Without one, they are counted overall.",
            FilterParameters::columns);

    private static List<String> columns(InputTables inputs) {
        return Offers.with(Offers.NONE, Offers.metadataColumns(inputs));
    }

    private static List<String> featureEntries(InputTables inputs) {
        List<String> entries = new ArrayList<>(inputs.values(2, Compounds.CLASS));
        List<String> features = Offers.features(inputs);
        if (entries.isEmpty()) {
            entries.addAll(Compounds.classesOf(features));
        }
        entries.addAll(features);
        return entries;
    }

    private static List<String> sampleEntries(InputTables inputs) {
        return Stream.of(
                        Arrays.stream(AlignedSample.Flag.values()).map(SampleSelection::entry),
                        Offers.metadataColumns(inputs).stream()
                                .flatMap(column -> Stream.of(Offers.metadataValues(inputs, column))
                                        .filter(values -> values.size() <= MOST_GROUPS)
                                        .flatMap(List::stream)
                                        .map(value -> column + "=" + value)),
                        Offers.samples(inputs).stream())
                .flatMap(entries -> entries)
                .toList();
    }

    void checkColumns(InputTables inputs) {
        Stream.of(blankColumn, groupColumn)
                .forEach(field -> inputs.requireColumn(Offers.chosen(field), field.title(), 0, 1));
    }

    FeatureFilter filter() {
        return new FeatureFilter(
                from.get(),
                to.get() == 0 ? FeatureFilter.KEEP_ALL.to() : to.get(),
                new Blanks(blanks.lines(), Offers.chosen(blankColumn), blankTreatment.get(), blankRatio.get()),
                leastPercent.get(),
                new Occurrence(leastSamples.get(), leastShare.get(), Offers.chosen(groupColumn)),
                keptFeatures.lines(),
                new SampleSelection(keptSamples.lines(), droppedSamples.lines()),
                droppedFeatures.lines());
    }
}
