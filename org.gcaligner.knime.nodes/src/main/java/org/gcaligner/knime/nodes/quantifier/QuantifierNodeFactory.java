package org.gcaligner.knime.nodes.quantifier;

import java.util.List;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.ReportNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class QuantifierNodeFactory extends ReportNodeFactory<QuantifierParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Quantifier",
            "quantifier.png",
            "Turns areas into amounts, by an internal standard, response factors or calibration runs.",
            """
 <p>Adds the column <i>amount</i>, which the GC Feature Matrix takes as its source column. It can be per gram, flower or hour. Use it after filling, filtering and naming.</p>
 <p>A compound without a line or a factor of its own takes a named compound's or its class's, and <i>amount_basis</i> says whose. <i>amount_flags</i> marks what lies outside the calibrated range, and samples whose standard is missing, saturated or far from the others'.</p>
 <p>Later matrices leave the standard out. Calibration runs are aligned with the samples, and end here.</p>""",
            List.of(
                    AlignedInput.PEAKS,
                    AlignedInput.METADATA,
                    Port.optional(
                            "Compounds",
                            "A row per <i>compound</i> or <i>class</i>, with its response <i>factor</i> (its area per amount, relative to the standard's), or the compound to measure it <i>like</i>."),
                    Port.optional(
                            "Known amounts",
                            "What the calibration runs hold: <i>sample</i>, <i>compound</i> and <i>amount</i>, or a column per compound.")),
            List.of(
                    Port.of("Aligned peaks", "The long table, with amounts."),
                    Port.of("Calibrations", "A row per calibrated compound: its line, R2, range and detection limit.")),
            "Each calibration with its points and its line.",
            List.of("internal standard", "calibration", "response factor", "ng"));

    public QuantifierNodeFactory() {
        super(INFO, QuantifierParameters::new, QuantifierNodeModel::new);
    }
}
