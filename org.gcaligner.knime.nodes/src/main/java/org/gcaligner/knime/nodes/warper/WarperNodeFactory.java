package org.gcaligner.knime.nodes.warper;

import java.util.List;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.ReportNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class WarperNodeFactory extends ReportNodeFactory<WarperParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Chromatogram Warper (ChromA)",
            "warper.png",
            "Aligns raw runs by dynamic time warping.",
            """
            <p>Matches the scans of each run to those of a reference by their mass spectra, as ChromA does (Hoffmann
            and Stoye 2009, Bioinformatics 25:2080). It reads what the GC Peak Integrator reads, and names each run after its file. FID and other single traces are warped by the peaks that they share.</p>
            <p>Anchors, the scans of known compounds, and a largest lag narrow the search and speed it up. Connect a
            peak table of the same runs to move its peaks to the reference's times, ready for the GC Peak
            Aligner.</p>""",
            List.of(
                    Port.optional("Paths", "Files or folders to read, when the dialog is set to a path column."),
                    Port.optional(
                            "Anchors",
                            "Columns sample, name and scan (from 0). Runs are anchored at the names that they share."),
                    Port.optional("Peaks", "A peak table whose samples are named as the runs."),
                    NodeInfo.FILE_SYSTEM),
            List.of(
                    Port.of("Scan map", "A row per step of each path: both scans, from 0, and both times in minutes."),
                    Port.of("Warped ion currents", "The total ion current of every run on the reference's scans."),
                    Port.of("Scores", "A row per run: the score along its path, and that score per step weight."),
                    Port.of(
                            "Corrected peaks",
                            "The peaks at the reference's times, with the measured time in original_rt. Empty without a peak table.")),
            "The total ion currents before and after warping, and each path with its anchors and allowed region.",
            List.of("ChromA", "DTW", "mzML"));

    public WarperNodeFactory() {
        super(INFO, WarperParameters::new, WarperNodeModel::new);
    }
}
