package org.gcaligner.knime.nodes.aligner;

import java.util.List;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.ReportNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class AlignerNodeFactory extends ReportNodeFactory<AlignerParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Peak Aligner",
            "aligner.png",
            "Decides which peaks of different samples are the same compound.",
            """
            <p>Sorts the peaks of all samples into features, one per compound, and gives a matrix ready for PCA. No
            peak is dropped, and a feature holds at most one peak of a sample.</p>
            <p><b>Consensus</b> needs no tuning. It learns each sample's drift, the shift of overloaded peaks and
            each feature's spread from the data, and gives every peak a corrected time and a confidence. Open the view to check the least confident ones.</p>
<p>Compound names and mass spectra count too, as far as the study shows that they can be trusted. They are found in columns such as <i>name</i>, <i>hit</i> and <i>spectrum</i>.</p>
            <p><b>Classic</b> is GCALIGNER (Dellicour and Lecocq 2013, J. Sep. Sci. 36:3206), exactly. The node GC
            Alpha Survey helps to choose its alpha.</p>
            <p>With a reference connected, each sample is aligned to those features on its own, and the features
            keep their names. Leave unmatched peaks unassigned to get the same columns in every run, and in every
            chunk of a loop.</p>""",
            List.of(
                    Port.of("Peaks", PeakTableInput.PORT),
                    Port.optional(
                            "Reference",
                            "The features of an earlier run, or any table of names with times (rt) or indices (ri). For the consensus method.")),
            List.of(
                    Port.of("Matrix", "A row per sample and a column per feature."),
                    Port.of(
                            "Aligned peaks",
                            "Every peak with its feature, as a long table or in GCALIGNER's wide layout."),
                    Port.of(
                            "Features",
                            "A row per feature: its position, spread, number of samples, typical area and flags. Save it to use it as a reference."),
                    Port.added(
                            "Samples",
                            "A row per sample: its peaks, the share of them that matched, its shift, the batch found, and flags."),
                    AlignedInput.SPECTRA),
            "A verdict, what to check with close-ups, the features, and the samples by their composition. To correct something, use the same view of the GC Alignment Editor.",
            List.of("GCALIGNER", "GCalignR", "alignment"));

    public AlignerNodeFactory() {
        super(INFO, AlignerParameters::new, AlignerNodeModel::new);
    }
}
