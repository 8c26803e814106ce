package org.gcaligner.core.consensus.internal.matching;

/** One kind of evidence that a peak belongs to a feature. A match's evidence is the sum of the terms' log odds. */
interface EvidenceTerm {
    /** As a factor, so that one logarithm serves all terms. 1 says nothing. */
    double odds(int peak, int feature);
}
