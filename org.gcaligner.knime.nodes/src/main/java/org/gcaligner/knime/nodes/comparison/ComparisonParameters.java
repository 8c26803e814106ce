package org.gcaligner.knime.nodes.comparison;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Distance;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.io.Matrices;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;

/** The dialog. */
final class ComparisonParameters extends Parameters {
    enum FeatureChoice {
        DETECT,
        CHOOSE
    }

    final Field<String> groupColumn = pick(
                    "groupColumn",
                    Offers.NONE,
                    "Groups",
                    "The column of groups, in the matrix or in the metadata.",
                    ComparisonParameters::metadata)
            .under("Design");

    final Field<String> strata = pick(
            "strata",
            Offers.NONE,
            "Strata",
            "Samples are shuffled only within these, such as colonies or batches.",
            ComparisonParameters::metadata);

    final Field<FeatureChoice> featureChoice = choice(
                    "featureChoice",
                    FeatureChoice.DETECT,
                    "Features",
                    "A matrix from our nodes marks its features. For any other, they are guessed from their names and values, with a warning, unless you choose them.",
                    "Detect",
                    "Choose")
            .under("Features");

    final Field<DataColumnSpecFilterConfiguration> features = columns(
                    "features",
                    "Columns to compare",
                    "The groups, the strata and the metadata input's columns are left out in any case.")
            .shownIf(featureChoice.is(FeatureChoice.CHOOSE));

    final Field<String> notFeatures = picks(
                    "notFeatures",
                    "Numeric metadata columns",
                    "With these named, all other numeric columns are features.",
                    inputs -> inputs.numericNames(0))
            .shownIf(featureChoice.is(FeatureChoice.DETECT))
            .advanced();

    final Field<Distance> distance = choice(
                    "distance",
                    Distance.BRAY_CURTIS,
                    "Distance",
                    "Jaccard goes by presence alone. Euclidean on centred log-ratios is Aitchison's distance.",
                    "Bray-Curtis",
                    "Jaccard",
                    "Euclidean")
            .under("Method");

    final Field<Ordination.Method> ordination = choice(
            "ordination",
            Ordination.Method.NMDS,
            "Ordination",
            "NMDS keeps the order of the distances, and principal coordinates their size.",
            "NMDS",
            "Principal coordinates");

    final Field<Integer> permutations = whole(
                    "permutations",
                    Comparison.Settings.DEFAULT.permutations(),
                    "Permutations",
                    "The smallest p is one over this number plus one. Where there are fewer ways to shuffle, all are tried.")
            .advanced();

    final Field<Integer> seed = whole(
                    "seed", (int) Comparison.Settings.DEFAULT.seed(), "Seed", "The same seed gives the same result.")
            .within(Field.Range.ANY)
            .advanced();

    final Field<String> report = reportFile();

    /** The metadata input's columns, then those of the matrix that are no features. */
    private static List<String> metadata(InputTables inputs) {
        Matrices.Hints marks = inputs.marks(0);
        Set<String> features = Matrices.likelyFeatures(inputs.numericNames(0), marks);
        return Offers.with(
                Offers.NONE,
                IntStream.of(1, 0)
                        .boxed()
                        .flatMap(port -> inputs.columnsIfAny(port).stream()
                                .filter(name -> !name.equals(Offers.sampleColumn(inputs, port))
                                        && (port == 1 || !features.contains(name))))
                        .toList());
    }

    Comparison.Settings settings() {
        return new Comparison.Settings(distance.get(), permutations.get(), seed.get());
    }

    Matrices matrices(InputTables inputs) {
        if (Offers.chosen(groupColumn).isEmpty()) {
            throw new BadSettingException("No column of groups is chosen. Choose one in the dialog.");
        }
        Stream.of(groupColumn, strata)
                .forEach(field -> inputs.requireColumn(Offers.chosen(field), field.title(), 0, 1));
        if (featureChoice.get() == FeatureChoice.DETECT) {
            notFeatures.lines().forEach(column -> inputs.requireColumn(column, notFeatures.title(), 0));
            Matrices.Hints marks = inputs.marks(0);
            return new Matrices(
                    groupColumn.get(), Offers.chosen(strata), Set.copyOf(notFeatures.lines()), Set.of(), marks);
        }
        Set<String> chosen = Set.of(features.get()
                .applyTo(new DataTableSpec(inputs.numericColumns(0).toArray(DataColumnSpec[]::new)))
                .getIncludes());
        if (chosen.isEmpty()) {
            throw new BadSettingException(
                    "No numeric column is included in '" + features.title() + "'. Include the features in the dialog.");
        }
        return new Matrices(groupColumn.get(), Offers.chosen(strata), Set.of(), chosen);
    }
}
