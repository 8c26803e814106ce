package org.gcaligner.knime.nodes.ladder;

import org.gcaligner.core.retention.LadderSearch;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The dialog. Saved workflows store the fields by name. */
@LoadDefaultsForAbsentFields
final class LadderParameters implements NodeParameters {
    PeakTableInput input = new PeakTableInput();

    @Widget(
            title = "Carbon number (0 to take it from the names)",
            description = "That of the first member, or of the one whose time is given.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int carbons;

    @Widget(
            title = "Time of that member (min; 0 for the first)",
            description = "Where the first members are small or hidden by the solvent, name a later one.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double memberTime;

    @Widget(title = "Carbons between members", description = "2 for a mixture of the even alkanes.", advanced = true)
    int step = 1;

    LadderSearch search() {
        return new LadderSearch(carbons, memberTime == 0 ? Double.NaN : memberTime, step);
    }
}
