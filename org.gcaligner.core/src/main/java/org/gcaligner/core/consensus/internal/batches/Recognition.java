package org.gcaligner.core.consensus.internal.batches;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;

/**
 * Where a sample lies among known landmarks.
 *
 * @param ambiguous whether another shift, as by one member of a homologous series, fits about as well
 */
public record Recognition(Chain chain, boolean ambiguous) {
    /** Evidence that unrelated chromatograms hardly ever reach. */
    private static final double SURE = 8;
    /** A rival with this share of the evidence leaves doubt. */
    private static final double CLOSE_RIVAL = 0.6;

    /** Among the landmarks of saved features. The spread is that of a landmark's time. */
    public static Optional<Recognition> of(SamplePeaks sample, Template template, double spread) {
        return of(
                Landmarks.of(sample),
                new ChainSearch(Landmarks.of(template), spread),
                List.of(TimeScale.SAME),
                Double.NaN,
                template.priors.scales().maxShift());
    }

    /**
     * Tries the known scales, and any other unless one of them has ample evidence. Empty if nothing is sure.
     *
     * @param ample NaN to look everywhere in any case
     */
    static Optional<Recognition> of(
            Landmarks sample,
            ChainSearch search,
            List<? extends DoubleUnaryOperator> scales,
            double ample,
            double maxShift) {
        List<Chain> near =
                scales.stream().map(scale -> search.near(sample, scale)).toList();
        Chain best = Collections.max(near, Comparator.comparingDouble(chain -> chain.evidence()));
        boolean ambiguous =
                best.evidence() > near.get(0).evidence() && near.stream().anyMatch(rival -> contests(rival, best));
        Chain far = best.evidence() >= Math.max(SURE, ample) ? Chain.NONE : search.far(sample, scales.get(0));
        if (far.evidence() >= SURE && far.distanceFrom(TimeScale.SAME) <= maxShift) {
            // Along its own curve it competes on equal terms with the known scales.
            Chain rival = search.near(sample, far.scale());
            if (rival.evidence() > best.evidence() + SURE || best.evidence() < SURE) {
                Chain chosen = rival.own().length >= far.own().length ? rival : far;
                return Optional.of(new Recognition(chosen, contests(best, rival)));
            }
            ambiguous |= rival.evidence() > best.evidence() && contests(rival, best);
        }
        return best.evidence() >= SURE ? Optional.of(new Recognition(best, ambiguous)) : Optional.empty();
    }

    private static boolean contests(Chain rival, Chain best) {
        return rival.evidence() >= Math.max(SURE, CLOSE_RIVAL * best.evidence()) && rival.contradicts(best);
    }
}
