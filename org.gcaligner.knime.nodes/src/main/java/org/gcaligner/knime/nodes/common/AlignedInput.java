package org.gcaligner.knime.nodes.common;

import java.util.List;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.Libraries;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.layout.NamingLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.table.Table;
import org.gcaligner.knime.nodes.webui.NodeInfo;

/** Aligned peaks at a node's first input, and sample metadata at its second. */
public final class AlignedInput {
    public static final NodeInfo.Port PEAKS =
            NodeInfo.Port.of("Aligned peaks", "The long table of the GC Peak Aligner, or of a node that follows it.");
    public static final NodeInfo.Port METADATA = NodeInfo.Port.optional(
            "Sample metadata", "A row per sample, with its name in a column <i>sample</i> or as its row ID.");

    public static final NodeInfo.Port SPECTRA = NodeInfo.Port.added(
            "Spectra as MSP",
            "The features' spectra as lines of text, for NIST MS Search or as a library. Save them with a CSV Writer, without header and quotes.");

    private AlignedInput() {}

    public static InputPeaks peaks(InputTables inputs) {
        return new InputPeaks(inputs, 0, ReadOptions.DEFAULT.withLayout(ReadOptions.Layout.LONG, 0));
    }

    public static Alignment read(InputTables inputs) {
        AlignedPeaks.requireColumn(inputs.columns(0));
        return AlignedPeaks.read(peaks(inputs).read());
    }

    /** The same columns as the input has, whether or not any peaks are left. Takes the alignment as it was read, and as it is now. */
    public static OutputTable write(Alignment read, Alignment changed, InputTables inputs, String... computed) {
        return OutputTable.ofPeaks(
                PeakLayouts.longAligned(changed, AlignedPeaks.isCorrected(inputs.columns(0))),
                read.peaks(),
                peaks(inputs),
                computed);
    }

    /** The lines of an MSP output. Data without spectra, as from an FID, leave it empty. */
    public static Table spectra(Alignment alignment, Results results) {
        if (alignment.features().stream()
                .anyMatch(feature -> !feature.identity().spectrum().isEmpty())) {
            return NamingLayouts.lines(Libraries.msp(alignment));
        }
        results.warnings().add("No feature has a spectrum, so the MSP output is empty.");
        return NamingLayouts.lines(List.of());
    }

    public static InputMetadata metadata(InputTables inputs) {
        return new InputMetadata(inputs, 1);
    }
}
