package org.gcaligner.knime.nodes.editor;

import java.util.List;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.ReportNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class EditorNodeFactory extends ReportNodeFactory<EditorParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Alignment Editor",
            "editor.png",
            "Corrects an alignment, in its view or from a table.",
            """
            <p>Corrections name a peak by its <i>sample</i> and <i>rt</i>, so they still apply when the aligner runs
            again. Make them in this node's view and apply them there; they are saved with the workflow. They are applied in order, and one that matches
            nothing, or would put two peaks of a sample in one feature, is skipped with a warning that names its row.</p>
            <p>The <i>action</i> is <b>move</b> (the peak, to the feature of the peak in <i>to_sample</i> and
            <i>to_rt</i>), <b>merge</b> (its whole feature, likewise), <b>sum</b> (the peak's area, into its sample's peak in that feature; a merge of two peaks of one sample sums in all samples), <b>split</b> (the peak, into a new feature;
            peaks with the same <i>name</i> stay together), <b>name</b> (its feature), <b>exclude</b> (the peak), <b>exclude-feature</b>, <b>accept</b> or <b>accept-feature</b>.
                    What you corrected or accepted is not questioned again. Excluded peaks stay in the table, unassigned.</p>""",
            List.of(
                    AlignedInput.PEAKS,
                    Port.optional(
                            "Corrections",
                            "Columns action, sample and rt, and where needed to_sample, to_rt and name. Applied before those in the dialog.")),
            List.of(
                    Port.of("Aligned peaks", "The corrected long table."),
                    Port.of(
                            "Features",
                            "A row per feature: its position, spread, number of samples, typical area and flags. Save it to use it as a reference.")),
            "The review of the corrected alignment, in which further corrections are made and applied.",
            List.of("correct", "merge", "split"));

    public EditorNodeFactory() {
        super(INFO, EditorParameters::new, EditorNodeModel::new);
    }
}
