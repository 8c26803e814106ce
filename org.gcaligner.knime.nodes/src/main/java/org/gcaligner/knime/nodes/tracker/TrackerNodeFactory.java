package org.gcaligner.knime.nodes.tracker;

import java.util.List;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.ReportNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class TrackerNodeFactory extends ReportNodeFactory<TrackerParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GCxGC Peak Tracker",
            "tracker.png",
            "Tracks the peaks of one GCxGC table into others.",
            """
            <p>Matches a reference peak with a sample's peak when each is the other's only partner inside a search
            oval (Wardlaw et al. 2008, Environ. Sci. Technol. 42:7166; the code of Gros and Arey). Every peak gets a
            status, and every rejected peak a reason.</p>
            <p>Files may be the original's three columns without a header, ChromaTOF exports or GC Image blob
            tables. Input tables need a column for each time and for the volume; a column <i>sample</i> tells
            several samples apart.</p>""",
            List.of(
                    Port.optional(
                            "Samples",
                            "The peaks to track into, when the dialog is set to tables; else the paths to read, for a path column."),
                    Port.optional("Reference", "The reference's peaks, when the dialog is set to tables."),
                    NodeInfo.FILE_SYSTEM),
            List.of(
                    Port.of(
                            "Peaks",
                            "For each sample, every reference peak and every unmatched peak of the sample, with status and reason."),
                    Port.of("Matrix", "A row for the reference and each sample, and a column per tracked peak."),
                    Port.of("Summary", "A row per sample: the counts, and the smallest volumes.")),
            "Both tables' peaks with their search ovals and links.",
            List.of("GCxGC", "Arey", "Gros", "weathering"));

    public TrackerNodeFactory() {
        super(INFO, TrackerParameters::new, TrackerNodeModel::new);
    }
}
