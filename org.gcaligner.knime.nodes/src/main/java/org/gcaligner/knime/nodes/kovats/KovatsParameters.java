package org.gcaligner.knime.nodes.kovats;

import org.gcaligner.core.retention.RetentionIndexer;
import org.gcaligner.knime.nodes.common.PeakLayout;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class KovatsParameters extends Parameters {
    enum Oven {
        LINEAR,
        ISOTHERMAL
    }

    final PeakTableInput input = group("input", new PeakTableInput());

    final Field<String> ladder = lines(
                    "ladder",
                    "Ladder: time (min) and carbons",
                    "One standard per line, such as <i>9.292 12</i>. The second input can take its place.")
            .shownIf(Condition.unconnected(1))
            .under("Indices");

    final Field<Oven> oven = choice(
            "oven",
            Oven.LINEAR,
            "Oven",
            "A temperature programme interpolates on time, an isothermal run on the logarithm of time less the dead time.",
            "Temperature programme",
            "Isothermal");

    final Field<Double> deadTime = number(
                    "deadTime", 0, "Dead time (min)", "The time of a compound that is not retained.")
            .shownIf(oven.is(Oven.ISOTHERMAL));

    final Field<RetentionIndexer.OutOfRange> outOfRange = choice(
            "outOfRange",
            RetentionIndexer.OutOfRange.MISSING,
            "Peaks outside the ladder",
            "They get a missing index and a warning, or the nearest step is continued, or the node fails.");

    final Field<PeakLayout> outputLayout = choice(
                    "outputLayout",
                    PeakLayout.LONG,
                    "Output layout",
                    "Long has a row per peak. Wide is GCKOVATS's layout.")
            .advanced();

    RetentionIndexer indexer() {
        return (oven.get() == Oven.LINEAR ? RetentionIndexer.linear() : RetentionIndexer.isothermal(deadTime.get()))
                .withOutOfRange(outOfRange.get());
    }
}
