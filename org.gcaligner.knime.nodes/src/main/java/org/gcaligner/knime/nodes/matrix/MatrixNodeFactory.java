package org.gcaligner.knime.nodes.matrix;

import java.util.List;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.TableNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class MatrixNodeFactory extends TableNodeFactory<MatrixParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Feature Matrix",
            "matrix.png",
            "Turns aligned peaks into a scaled matrix for statistics.",
            """
            <p>Gives a row per sample and a column per feature, as areas, relative amounts, ratios to an internal
            standard, presence, logarithms or centred log-ratios. Logarithms are natural. Features can be summed by class or chain length, which are read from names such as 3-MeC27, tricosene or C18:1n9c.</p>
            <p>The values are the amounts if a GC Quantifier comes before this node, and otherwise the areas.</p>
<p>Columns of the peaks that have one value per sample are kept, and so are all columns of the
            metadata.</p>""",
            List.of(
                    AlignedInput.PEAKS,
                    AlignedInput.METADATA,
                    Port.optional(
                            "Features",
                            "A features table. The matrix then has exactly its columns, even those that no sample holds."),
                    Port.added(
                            "Compounds",
                            "A row per <i>compound</i>, with columns to sum by. Without it, classes are derived from the features' names.")),
            List.of(
                    Port.of("Matrix", "The sample, its metadata, then a numeric column per feature."),
                    Port.added(
                            "Classes",
                            "A row per feature: the class, chain length, double bonds and branches that were taken, and its share.")),
            "",
            List.of("normalise", "CLR", "internal standard", "compound class", "chain length"));

    public MatrixNodeFactory() {
        super(INFO, MatrixParameters::new, MatrixNodeModel::new);
    }
}
