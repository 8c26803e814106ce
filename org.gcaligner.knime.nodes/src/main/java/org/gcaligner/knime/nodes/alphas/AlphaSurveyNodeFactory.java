package org.gcaligner.knime.nodes.alphas;

import java.util.List;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.gcaligner.knime.nodes.webui.NodeInfo;
import org.gcaligner.knime.nodes.webui.NodeInfo.Port;
import org.gcaligner.knime.nodes.webui.TableNodeFactory;

/** Saved workflows know the node by this class's name. */
public final class AlphaSurveyNodeFactory extends TableNodeFactory<AlphaSurveyParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GC Alpha Survey",
            "alphas.png",
            "Compares the classic method's results for the suggested alphas.",
            """
            <p>Aligns the peaks with GCALIGNER at each alpha that its authors suggest, from 0.125 to 4, and sums up
            each result in a row.</p>
            <p>Choose the alpha with the fewest apparent splits and merges. Too large an alpha splits compounds into
            many features; too small an alpha widens the features until neighbours mix.</p>""",
            List.of(Port.of("Peaks", PeakTableInput.PORT)),
            List.of(
                    Port.of(
                            "Survey",
                            "For each alpha: the numbers of features and of singletons, their mean spread and largest range, and the apparent splits and merges.")),
            "",
            List.of("GCALIGNER", "alpha"));

    public AlphaSurveyNodeFactory() {
        super(INFO, AlphaSurveyParameters::new, AlphaSurveyNodeModel::new);
    }
}
