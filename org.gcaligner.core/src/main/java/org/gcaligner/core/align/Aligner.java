package org.gcaligner.core.align;

import org.gcaligner.core.Progress;
import org.gcaligner.core.classic.ClassicAligner;
import org.gcaligner.core.consensus.ConsensusAligner;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakTable;

/**
 * Decides which peaks of different samples are the same compound.
 *
 * <p>Choose {@link #consensus()}: it needs no tuning and corrects drift and overload. Choose {@link #classic()} to reproduce GCALIGNER. Both take time about linear in the number of peaks, and both are immutable.
 */
public interface Aligner {
    static ConsensusAligner consensus() {
        return ConsensusAligner.DEFAULT;
    }

    static ClassicAligner classic() {
        return ClassicAligner.DEFAULT;
    }

    /** Takes the peaks' compound names as the features, and only reports where the times disagree. It needs no times. */
    static Aligner byNames() {
        return new NameAligner();
    }

    /** Aligns on retention indices where the table has them, else on times. */
    default Alignment align(PeakTable peaks) {
        return align(peaks, Axis.bestFor(peaks.columns()), Progress.NONE);
    }

    Alignment align(PeakTable peaks, Axis axis, Progress progress);
}
