package org.gcaligner.knime.nodes.kovats;

import java.util.List;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.TableNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class KovatsNodeFactory extends TableNodeFactory<KovatsParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Kovats Retention Index",
            "kovats.png",
            "Adds retention indices to peaks, from a ladder of alkanes.",
            """
            <p>Gives each peak its retention index, as GCKOVATS does, by interpolating between the two standards
            that bracket it. Indices compare between columns and days where times do not, and the GC Peak Aligner
            uses them when they are there.</p>
            <p>The ladder has a time column and a column of carbon numbers; for other standards, such as fatty acid
            methyl esters, give a column <i>ri</i> instead. It may skip alkanes and come in any order. A column
            <i>sample</i> gives each sample its own ladder, and a column <i>batch</i> gives one per value of the
            peaks' column of that name.</p>""",
            List.of(
                    Port.of("Peaks", PeakTableInput.PORT),
                    Port.optional("Ladder", "The calibration table. Without it, the ladder in the dialog is used.")),
            List.of(Port.of(
                    "Peaks with indices",
                    "The long table gains the column ri. In the wide table, indices replace the times.")),
            "",
            List.of("GCKOVATS", "alkane", "RI"));

    public KovatsNodeFactory() {
        super(INFO, KovatsParameters::new, KovatsNodeModel::new);
    }
}
