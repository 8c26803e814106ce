package org.gcaligner.knime.nodes.comparison;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Distance;
import org.gcaligner.io.Matrices;
import org.gcaligner.knime.nodes.common.ColumnChoices;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextAreaWidget;

/** The dialog. Saved workflows store the fields by name. */
@LoadDefaultsForAbsentFields
final class ComparisonParameters implements NodeParameters {
    private static final String NONE = "<none>";

    /** The dialog's words for {@link Distance}. */
    enum Measure {
        @Label("Bray-Curtis")
        BRAY_CURTIS,
        @Label("Jaccard")
        JACCARD,
        @Label("Euclidean")
        EUCLIDEAN
    }

    /** The dialog's words for {@link Ordination.Method}. */
    enum Picture {
        @Label("NMDS")
        NMDS,
        @Label("Principal coordinates")
        PCOA
    }

    @Widget(title = "Groups", description = "The column of groups, in the matrix or in the metadata.")
    @ChoicesProvider(Columns.class)
    String groupColumn = NONE;

    @Widget(
            title = "Distance",
            description = "Jaccard goes by presence alone. Euclidean on centred log-ratios is Aitchison's distance.")
    @ValueSwitchWidget
    Measure distance = Measure.BRAY_CURTIS;

    @Widget(
            title = "Ordination",
            description = "NMDS keeps the order of the distances, and principal coordinates their size.")
    @ValueSwitchWidget
    Picture ordination = Picture.NMDS;

    @Widget(title = "Strata", description = "Samples are shuffled only within these, such as colonies or batches.")
    @ChoicesProvider(Columns.class)
    String strata = NONE;

    @Widget(title = "Permutations", description = "The smallest p is one over this number plus one.", advanced = true)
    int permutations = Comparison.Settings.DEFAULT.permutations();

    @Widget(title = "Seed", description = "The same seed gives the same result.", advanced = true)
    int seed = (int) Comparison.Settings.DEFAULT.seed();

    @Widget(
            title = "Numeric metadata columns, one per line",
            description =
                    "Only for a matrix that was read from a file. Without them, they are guessed from names and values.",
            advanced = true)
    @TextAreaWidget(rows = 2)
    String notFeatures = "";

    Comparison.Settings settings() {
        return new Comparison.Settings(Distance.valueOf(distance.name()), permutations, seed);
    }

    Matrices matrices(Set<String> features) {
        if (groupColumn.equals(NONE) || groupColumn.isEmpty()) {
            throw new BadSettingException("No column of groups is chosen. Choose one in the dialog.");
        }
        return new Matrices(
                groupColumn,
                strata.equals(NONE) ? "" : strata,
                notFeatures
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(String::strip)
                        .collect(Collectors.toSet()),
                features);
    }

    /** The metadata's columns, then the matrix's. */
    static final class Columns implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return Stream.concat(
                            Stream.of(NONE),
                            IntStream.of(1, 0)
                                    .boxed()
                                    .flatMap(port -> ColumnChoices.at(input, port).stream()
                                            .skip(1)))
                    .distinct()
                    .toList();
        }
    }
}
