package org.gcaligner.knime.nodes.identifier;

import java.util.List;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.TableNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class IdentifierNodeFactory extends TableNodeFactory<IdentifierParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Feature Identifier",
            "identifier.png",
            "Names features from a library of spectra or retention indices.",
            """
<p>Compares each feature's consensus spectrum, and its retention index where both sides have one, with every entry of your library. No library comes with the node.</p>
<p>It reads MSP files as NIST, MS-DIAL, GMD, MoNA and AMDIS write them, and tables with a <i>name</i> and an index (<i>ri</i>) or a <i>spectrum</i>, such as an earlier study's features.</p>
<p>The score runs from 0 to 1. A hit is a suggestion: isomers score alike, so look at the runner-up. Names that you gave in the editor stay.</p>""",
            List.of(
                    Port.of(
                            "Aligned peaks",
                            "The long table of the GC Peak Aligner or of a node that follows it, or the peaks of a single run."),
                    Port.optional("Library", "A table of known compounds, in place of the file in the dialog."),
                    NodeInfo.FILE_SYSTEM),
            List.of(
                    Port.of(
                            "Aligned peaks",
                            "The long table, with the features named. Features of one name get their position after it."),
                    Port.of(
                            "Identifications",
                            "A row per feature: its name, which is empty where nothing is good enough, the score, the difference in index, and the runner-up."),
                    AlignedInput.SPECTRA),
            "",
            List.of("MSP", "NIST", "library", "annotate"));

    public IdentifierNodeFactory() {
        super(INFO, IdentifierParameters::new, IdentifierNodeModel::new);
    }
}
