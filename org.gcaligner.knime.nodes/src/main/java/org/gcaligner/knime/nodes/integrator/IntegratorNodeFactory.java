package org.gcaligner.knime.nodes.integrator;

import java.util.List;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.ReportNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class IntegratorNodeFactory extends ReportNodeFactory<IntegratorParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Peak Integrator",
            "integrator.png",
            "Finds and integrates the peaks of raw runs.",
            """
<p>Needs no tuning: the peaks' width, the noise and the baseline come from each trace. It reads Agilent .D folders and OpenLab .dx files, AIA/ANDI netCDF, mzML and mzXML, the text exports of Shimadzu and Chromeleon, and any two columns of time and signal.</p>
<p>Fused peaks are divided at the valley, and small peaks on a large one's tail are skimmed. For GC-MS each peak gets its spectrum, less the background. Deconvolution then shares each peak's area among the compounds under it. A peak that those do not explain stays whole, with the flag <i>fit-failed</i>.</p>""",
            List.of(
                    Port.optional("Paths", "Files or folders to read, when the dialog is set to a path column."),
                    NodeInfo.FILE_SYSTEM),
            List.of(
                    Port.of(
                            "Peaks",
                            "A row per peak: sample, rt, area in signal x seconds, height, start, end, signal to noise, flags, and for GC-MS the spectrum.")),
            "Each trace with its baseline and shaded peaks.",
            List.of("integrate", "FID", "baseline", "Agilent"));

    public IntegratorNodeFactory() {
        super(INFO, IntegratorParameters::new, IntegratorNodeModel::new);
    }
}
