package org.gcaligner.core.consensus.internal.matching;

import org.gcaligner.core.consensus.internal.features.FeatureEstimate;

/** One reason to believe that a peak of the sample in hand belongs to a feature. A peak's evidence is the sum of these. */
@FunctionalInterface
interface EvidenceTerm {
    /** The natural logarithm of the odds against the peak being a stray. The peak is counted within its sample. */
    double logOdds(int peak, FeatureEstimate feature);
}
