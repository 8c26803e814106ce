package org.gcaligner.knime.nodes.filler;

import java.util.List;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.ReportNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class FillerNodeFactory extends ReportNodeFactory<FillerParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Gap Filler",
            "filler.png",
            "Goes back to the raw runs wherever a sample lacks a feature.",
            """
<p>A threshold writes zeros for compounds that were only small. This node looks in the trace at the time that the sample's drift predicts, and integrates what is there; for GC-MS, on the feature's own ions. It never takes signal that belongs to another peak.</p>
<p>Filled peaks get the flag <i>filled</i>. Where nothing is found, the feature stays absent and gets its detection limit. Every sample needs its run, named as in the table. It reads Agilent .D folders and OpenLab .dx files, AIA/ANDI netCDF, mzML and mzXML, the text exports of Shimadzu and Chromeleon, and any two columns of time and signal.</p>""",
            List.of(
                    AlignedInput.PEAKS,
                    Port.optional("Paths", "Files or folders to read, when the dialog is set to a path column."),
                    NodeInfo.FILE_SYSTEM),
            List.of(
                    Port.of("Aligned peaks", "The long table, with the filled peaks."),
                    Port.of(
                            "Detection limits",
                            "A row per feature that a sample still lacks: where it was sought, and the least area that would have been found.")),
            "The filled alignment, with the traces in its close-ups.",
            List.of("missing", "zeros", "reintegrate"));

    public FillerNodeFactory() {
        super(INFO, FillerParameters::new, FillerNodeModel::new);
    }
}
