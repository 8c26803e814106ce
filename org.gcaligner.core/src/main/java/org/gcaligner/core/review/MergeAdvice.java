package org.gcaligner.core.review;

import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.Suspect;

/**
 * Whether two close features that no sample holds both of are likelier one compound than two. On the labelled sets that is
 * so where their areas are alike, and it is the only kind of correction that is right more often than not.
 */
final class MergeAdvice {
    private static final double AREA_FACTOR = 1.5;

    private MergeAdvice() {}

    static boolean holds(Alignment alignment, Suspect suspect) {
        Feature first = alignment.features().get(suspect.feature());
        Feature second = alignment.features().get(suspect.partner());
        boolean namedApart = first.identity().isClear()
                && second.identity().isClear()
                && !first.identity().name().equalsIgnoreCase(second.identity().name());
        // Where there are spectra, the aligner has kept the two apart by them.
        boolean spectra = !first.identity().spectrum().isEmpty()
                && !second.identity().spectrum().isEmpty();
        return suspect.partner() == suspect.feature() + 1
                && !namedApart
                && !spectra
                && Math.abs(Math.log(first.area() / second.area())) < Math.log(AREA_FACTOR);
    }
}
