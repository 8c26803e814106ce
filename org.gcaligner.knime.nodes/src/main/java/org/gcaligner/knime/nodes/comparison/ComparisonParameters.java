package org.gcaligner.knime.nodes.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Design;
import org.gcaligner.core.compare.Distance;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.Transform;
import org.gcaligner.io.ComparedMatrix;
import org.gcaligner.io.Matrices;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;

/** The dialog. */
final class ComparisonParameters extends Parameters {
    private static final String CROSS = " x ";
    private static final String NESTED_IN = " nested in ";

    enum Kind {
        GROUPS,
        MODEL
    }

    enum FeatureChoice {
        DETECT,
        CHOOSE
    }

    final Field<Kind> kind = choice(
                    "design",
                    Kind.GROUPS,
                    "Compare by",
                    "One column of groups gives tests for each pair of them too. A model tests several terms together.",
                    "One column of groups",
                    "Factors and covariates")
            .under("Design");

    private final Condition modelled = kind.is(Kind.MODEL);

    final Field<String> groupColumn = pick(
                    "groupColumn",
                    Offers.NONE,
                    "Groups",
                    "The column of groups, in the matrix or in the metadata.",
                    ComparisonParameters::metadata)
            .shownIf(kind.is(Kind.GROUPS));

    final Field<String> covariates = picks(
                    "covariates",
                    "Covariates",
                    "Measured numbers with a straight trend, such as body mass. They come first in the model.",
                    ComparisonParameters::columns)
            .shownIf(modelled);

    final Field<String> factors = picks(
                    "factors",
                    "Factors",
                    "Columns whose values are labels, even if they are numbers, such as colonies 1, 2 and 3.",
                    ComparisonParameters::columns)
            .shownIf(modelled);

    final Field<String> interactions = picks(
                    "interactions",
                    "Interactions",
                    "Whether the effect of one column depends on another. Both must be among the factors and covariates.",
                    inputs -> pairs(inputs, CROSS))
            .shownIf(modelled);

    final Field<String> nested = picks(
                    "nested",
                    "Nested factors",
                    "Choose <i>colony nested in treatment</i> if each treatment has its own colonies, even if they are numbered alike. The treatment is then tested against the colonies. Both must be among the factors.",
                    inputs -> pairs(inputs, NESTED_IN))
            .shownIf(modelled);

    final Field<Design.By> by = choice(
                    "by",
                    Design.By.TERMS,
                    "Test each term",
                    "In an unbalanced design, testing in order credits what terms share to the first of them.",
                    "After those before it",
                    "After all others")
            .shownIf(modelled);

    final Field<String> individual = pick(
            "individual",
            Offers.NONE,
            "Repeated measures of",
            "If an animal, plant or colony gave several samples, the column that names it. Those samples are not independent, and counting them so gives false differences.",
            ComparisonParameters::metadata);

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

    final Field<Transform> transform = choice(
            "transform",
            Transform.NONE,
            "Transform",
            "Applied before the distances, so that the largest compounds do not decide alone.",
            "None",
            "Square root",
            "Logarithm of 1 + value",
            "Hellinger",
            "Wisconsin");

    final Field<Boolean> featureTests = flag(
                    "featureTests",
                    true,
                    "Test each feature",
                    "Adds a test, an effect size and a false discovery rate to the contributions. A model always has them.")
            .releasedAs(false);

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

    private static List<String> columns(InputTables inputs) {
        return metadata(inputs).stream().skip(1).distinct().toList();
    }

    /** Nesting goes one way, so it is offered in both orders. */
    private static List<String> pairs(InputTables inputs, String link) {
        List<String> columns = columns(inputs);
        List<String> pairs = new ArrayList<>();
        for (int first = 0; first < columns.size(); first++) {
            for (int second = link.equals(CROSS) ? first : 0; second < columns.size(); second++) {
                if (first != second) {
                    pairs.add(columns.get(first) + link + columns.get(second));
                }
            }
        }
        return pairs;
    }

    /** A factor, with all that it is nested in. */
    private String term(String factor) {
        Set<String> outward = new LinkedHashSet<>(List.of(factor));
        for (int depth = 0; depth < nested.lines().size(); depth++) {
            for (String line : nested.lines()) {
                String[] pair = line.split(NESTED_IN, 2);
                if (pair.length < 2 || !factors.lines().containsAll(List.of(pair))) {
                    throw new BadSettingException(
                            "'" + line + "' names a column that is no factor. In the dialog, choose both as factors.");
                }
                if (outward.contains(pair[0])) {
                    outward.add(pair[1]);
                }
            }
        }
        List<String> inward = new ArrayList<>(outward);
        Collections.reverse(inward);
        return inward.stream().map(column -> "factor(`" + column + "`)").collect(Collectors.joining(":"));
    }

    private String model(InputTables inputs) {
        List<String> chosen = Stream.concat(covariates.lines().stream(), factors.lines().stream())
                .toList();
        chosen.forEach(column ->
                inputs.requireColumn(column, (factors.lines().contains(column) ? factors : covariates).title(), 0, 1));
        if (chosen.isEmpty()
                || Set.copyOf(chosen).size() < chosen.size()
                || !interactions.lines().stream()
                        .allMatch(pair -> chosen.containsAll(List.of(pair.split(CROSS, -1))))) {
            throw new BadSettingException(
                    "The model is incomplete. In the dialog, choose each of its columns once, as a factor or as a covariate, also those of the interactions.");
        }
        return Stream.of(
                        covariates.lines().stream().map(column -> "numeric(`" + column + "`)"),
                        factors.lines().stream().map(this::term),
                        interactions.lines().stream().map(pair -> "`" + pair.replace(CROSS, "`:`") + "`"))
                .flatMap(terms -> terms)
                .collect(Collectors.joining(" + "));
    }

    boolean testsFeatures() {
        return featureTests.get() || kind.get() == Kind.MODEL;
    }

    ComparedMatrix.Request request(InputTables inputs) {
        inputs.requireColumn(Offers.chosen(individual), individual.title(), 0, 1);
        return new ComparedMatrix.Request(
                matrices(inputs),
                kind.get() == Kind.MODEL ? model(inputs) : "",
                by.get(),
                Offers.chosen(individual),
                transform.get(),
                settings());
    }

    private Comparison.Settings settings() {
        return new Comparison.Settings(distance.get(), permutations.get(), seed.get());
    }

    private Matrices matrices(InputTables inputs) {
        String group = kind.get() == Kind.GROUPS ? Offers.chosen(groupColumn) : "";
        if (kind.get() == Kind.GROUPS && group.isEmpty()) {
            throw new BadSettingException("No column of groups is chosen. Choose one in the dialog.");
        }
        inputs.requireColumn(group, groupColumn.title(), 0, 1);
        inputs.requireColumn(Offers.chosen(strata), strata.title(), 0, 1);
        if (featureChoice.get() == FeatureChoice.DETECT) {
            notFeatures.lines().forEach(column -> inputs.requireColumn(column, notFeatures.title(), 0));
            Matrices.Hints marks = inputs.marks(0);
            return new Matrices(group, Offers.chosen(strata), Set.copyOf(notFeatures.lines()), Set.of(), marks);
        }
        Set<String> chosen = Set.of(features.get()
                .applyTo(new DataTableSpec(inputs.possibleFeatures(0).toArray(DataColumnSpec[]::new)))
                .getIncludes());
        if (chosen.isEmpty()) {
            throw new BadSettingException(
                    "No numeric column is included in '" + features.title() + "'. Include the features in the dialog.");
        }
        return new Matrices(group, Offers.chosen(strata), Set.of(), chosen);
    }
}
