package org.gcaligner.knime.nodes.alphas;

import org.gcaligner.knime.nodes.common.AlignOn;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class AlphaSurveyParameters extends Parameters {
    final PeakTableInput input = group("input", new PeakTableInput());

    final Field<Boolean> alignLastPeaks = flag(
                    "alignLastPeaks", false, "Align the last peaks too", "As in the GC Peak Aligner.")
            .under("Alignment");

    final Field<AlignOn> alignOn = choice("alignOn", AlignOn.BEST, "Align on", AlignOn.HELP, AlignOn.labels())
            .advanced();
}
