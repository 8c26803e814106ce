package org.gcaligner.core.consensus.internal.features;

import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.study.Student;

/**
 * What a feature predicts for a further peak.
 *
 * @param area the logarithm of its relative area; the centre is NaN without areas
 * @param frequency the chance that a sample holds it
 */
public record FeatureEstimate(ExpectedTime time, Student area, Profile profile, double frequency) {
    public double position() {
        return time.position();
    }

    public FeatureEstimate withFrequency(double chance) {
        return new FeatureEstimate(time, area, profile, chance);
    }
}
