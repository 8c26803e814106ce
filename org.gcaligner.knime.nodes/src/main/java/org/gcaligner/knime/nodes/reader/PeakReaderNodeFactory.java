package org.gcaligner.knime.nodes.reader;

import java.util.List;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.TableNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class PeakReaderNodeFactory extends TableNodeFactory<PeakReaderParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Peak Reader",
            "reader.png",
            "Reads instrument exports into one table of peaks.",
            """
            <p>Reads a file or a whole folder of peak tables, and recognises each format from its content: the exports of
            Shimadzu, Agilent, Thermo, PerkinElmer and Waters software, AMDIS, OpenChrom, MZmine, MS-DIAL and AIA/ANDI
            netCDF, the wide tables of GCALIGNER and GCalignR, and plain tables as text or Excel workbooks.</p>
            <p>The flow variable <i>gc_read_summary</i> says what was read: files, formats, sheets, columns and unit.</p>
            <p>Times come out in minutes, and other columns are carried along. A sample is named as its export says,
            else after its file. Names that clash are made distinct, with a warning.</p>""",
            List.of(
                    Port.optional("Paths", "Files or folders to read, when the dialog is set to a path column."),
                    NodeInfo.FILE_SYSTEM),
            List.of(
                    Port.of(
                            "Peaks",
                            "A row per peak: sample, rt in minutes, area, then the other columns. A sample without peaks keeps one row with its name.")),
            "",
            List.of("import", "Shimadzu", "Agilent", "netCDF"));

    public PeakReaderNodeFactory() {
        super(INFO, PeakReaderParameters::new, PeakReaderNodeModel::new);
    }
}
