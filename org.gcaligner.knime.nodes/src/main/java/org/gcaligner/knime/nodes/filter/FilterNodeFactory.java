package org.gcaligner.knime.nodes.filter;

import java.util.List;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.TableNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class FilterNodeFactory extends TableNodeFactory<FilterParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Feature Filter",
            "filter.png",
            "Drops samples, and removes contaminants, traces and rare features.",
            """
            <p>Drops the samples and features that you choose. Then removes features by time window, by their ratio to the blanks, by relative amount and by the number of
            samples, in that order. Each rule sees what the earlier ones left. The blanks themselves leave the
            table.</p>
            <p>Groups and blanks can be named by a column of the peaks that has one value per sample, or by a column
            of the metadata.</p>""",
            List.of(
                    AlignedInput.PEAKS,
                    AlignedInput.METADATA,
                    Port.added(
                            "Compounds",
                            "A row per <i>compound</i> with its <i>class</i>, if features are to be dropped by classes of your own.")),
            List.of(
                    Port.of("Aligned peaks", "The peaks of the features that stay."),
                    Port.of("Removed features", "Each removed feature, why, and its share of the area."),
                    Port.of(
                            "Features",
                            "A row per feature: its position, spread, number of samples, typical area and flags. Save it to use it as a reference.")),
            "",
            List.of("blank", "singleton", "contaminant"));

    public FilterNodeFactory() {
        super(INFO, FilterParameters::new, FilterNodeModel::new);
    }
}
