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
 <p>Adds the column <i>amount</i>, which a new GC Feature Matrix takes by itself. It can be per gram, flower or hour. Use it after filling, filtering and naming.</p>
 <p>A compound without a line or a factor of its own takes a named compound's or its class's, and <i>amount_basis</i> says whose. <i>amount_flags</i> marks what lies outside the calibrated range, and samples whose standard is missing, saturated, split, mixed or far from the others'. Each calibration standard is read back from its line, and a level that is far off gets a warning.</p>
 <p>Later matrices leave the standard out. Calibration runs are aligned with the samples, and end here.</p>""",
            List.of(
                    AlignedInput.PEAKS,
                    AlignedInput.METADATA,
                    Port.optional(
                            "Compounds",
                            "A row per <i>compound</i> or <i>class</i>, with its response <i>factor</i> (its area per amount, relative to the standard's), or the compound to measure it <i>like</i>. The column <i>standard</i> gives it an internal standard of its own. For example, under the header <i>compound, factor</i> stands the row <i>squalene, 0.5</i>."),
                    Port.optional(
                            "Known amounts",
                            "What the calibration runs hold: <i>sample</i>, <i>compound</i> and <i>amount</i>, or a column per compound. For example, under the header <i>sample, compound, amount</i> stands the row <i>cal1, n-C25, 10</i>. An empty amount leaves that level out.")),
            List.of(
                    Port.of("Aligned peaks", "The long table, with amounts."),
                    Port.of("Calibrations", "A row per calibrated compound: its line, R2, range and detection limit.")),
            "Each calibration with its points and its line.",
            List.of("internal standard", "calibration", "response factor", "ng"));

    public QuantifierNodeFactory() {
        super(INFO, QuantifierParameters::new, QuantifierNodeModel::new);
    }
}
