package org.gcaligner.knime.nodes.comparison;

import java.util.List;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.ReportNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class ComparisonNodeFactory extends ReportNodeFactory<ComparisonParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Profile Comparison",
            "comparison.png",
            "Tests whether groups of samples differ, and lays them out by NMDS.",
            """
<p>Gives what R's vegan would: distances between samples, PERMANOVA, a test of equal dispersion, pairs of groups with adjusted p, NMDS or principal coordinates, and the features that contribute most.</p>
<p>Use Bray-Curtis on relative amounts, or Euclidean on centred log-ratios. Metadata columns never count as features. Where samples come in colonies or batches, name those as strata.</p>
<p>A model tests several factors, covariates and their interactions together. Where an individual gave several samples, say so under <i>Repeated measures of</i>.</p>""",
            List.of(Port.of("Matrix", "From the GC Feature Matrix or the GC Peak Aligner."), AlignedInput.METADATA),
            List.of(
                    Port.of(
                            "Tests",
                            "A row for PERMANOVA or for each term of the model, then for equal dispersion and for each pair of groups: F, R2, p and the degrees of freedom."),
                    Port.of("Ordination", "A row per sample, with its group and its place on two axes."),
                    Port.of(
                            "Contributions",
                            "For each pair of groups, the features by their share of the difference, each with its own test, effect size and false discovery rate."),
                    Port.of("Distances", "A row and a column per sample.")),
            "The tests, and the ordination with a hull around each group. Each compound's test, and its values by group.",
            List.of("PERMANOVA", "NMDS", "Bray-Curtis", "adonis", "vegan"));

    public ComparisonNodeFactory() {
        super(INFO, ComparisonParameters::new, ComparisonNodeModel::new);
    }
}
