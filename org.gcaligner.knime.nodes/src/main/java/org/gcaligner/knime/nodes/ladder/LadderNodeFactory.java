package org.gcaligner.knime.nodes.ladder;

import java.util.List;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.TableNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class LadderNodeFactory extends TableNodeFactory<LadderParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Ladder Finder",
            "ladder.png",
            "Finds the alkanes in a standard run.",
            """
<p>Picks the homologous series from the peaks of a standard mixture, past the solvent, impurities and a missing member. Names and spectra help where the peaks have them.</p>
<p>Connect the output to the second input of Kovats Retention Index. The node warns where the spacing is irregular. Several runs give a ladder each.</p>""",
            List.of(Port.of("Peaks", PeakTableInput.PORT)),
            List.of(Port.of("Ladder", "A row per alkane: sample, rt, carbon and area.")),
            "",
            List.of("alkane", "Kovats", "calibration"));

    public LadderNodeFactory() {
        super(INFO, LadderParameters::new, LadderNodeModel::new);
    }
}
