package org.gcaligner.knime.nodes.common;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.Libraries;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.steps.SideTables;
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

    /** The same columns as the input has, whether or not any peaks are left. Takes the alignment as it was read and as it is now, and the columns whose cells are no longer the input's. */
    public static OutputTable write(
            Alignment read, Alignment changed, InputTables inputs, Collection<OwnColumn> written) {
        List<String> computed = new ArrayList<>();
        for (OwnColumn column : written) {
            // An instrument's own column of amounts is never written to.
            if (column.step != Step.QUANTIFY || column.in(changed.columns()) >= 0) {
                computed.add(column.header());
            }
        }
        return OutputTable.ofPeaks(
                PeakLayouts.longAligned(changed, AlignedPeaks.isCorrected(inputs.columns(0))),
                read.peaks(),
                peaks(inputs),
                computed.toArray(String[]::new));
    }

    /** Takes the port of the compound table. */
    public static SideTables sideTables(InputTables inputs, int compounds) {
        return new SideTables(
                inputs.connected(1) ? Optional.of(metadata(inputs).grid()) : Optional.empty(),
                inputs.optional(compounds),
                ReadOptions.DEFAULT);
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
