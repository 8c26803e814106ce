package org.gcaligner.knime.nodes.ladder;

import org.gcaligner.core.retention.LadderSearch;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class LadderParameters extends Parameters {
    final PeakTableInput input = group("input", new PeakTableInput());

    final Field<Integer> carbons = whole(
                    "carbons",
                    0,
                    "Carbon number",
                    "That of the first member, or of the one whose time is given. Without it, the peaks' names must tell.")
            .optional(8)
            .under("Series");

    final Field<Double> memberTime = number(
                    "memberTime",
                    0,
                    "Time of that member (min)",
                    "Where the first members are small or hidden by the solvent, name a later one.")
            .optional(10.0);

    final Field<Integer> step = whole("step", 1, "Carbons between members", "2 for a mixture of the even alkanes.")
            .advanced();

    LadderSearch search() {
        return new LadderSearch(carbons.get(), memberTime.get() == 0 ? Double.NaN : memberTime.get(), step.get());
    }
}
