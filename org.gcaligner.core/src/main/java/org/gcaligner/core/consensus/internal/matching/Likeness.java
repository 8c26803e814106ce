package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.identity.Trust;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** The odds from names and spectra for one sample's pairs of peak and feature, each worked out once. */
final class Likeness {
    /** The odds of so many neighbouring features are kept for each peak. */
    private static final int KEPT = 32;

    private final PeakIdentity[] identities;
    private final Template template;
    private final float[] odds;
    private final int[] known;

    Likeness(SamplePeaks peaks, Template template) {
        this.template = template;
        identities = peaks.identities();
        boolean any = Arrays.stream(identities).anyMatch(identity -> !identity.isEmpty());
        odds = new float[any ? KEPT * identities.length : 0];
        known = new int[odds.length];
    }

    boolean saysAnything() {
        return odds.length > 0;
    }

    /** Spectra are slow to compare, so a peak that has a clear match among these features looks no further by them. */
    boolean mayLookFurther(int peak, Template.Range near) {
        for (int feature = near.first(); feature < near.end() && identities[peak].hasSpectrum(); feature++) {
            if (of(peak, feature) >= Trust.CLEAR) {
                return false;
            }
        }
        return saysAnything();
    }

    double of(int peak, int feature) {
        if (!saysAnything()) {
            return 1;
        }
        int slot = peak * KEPT + feature % KEPT;
        if (known[slot] != feature + 1) {
            known[slot] = feature + 1;
            odds[slot] = (float) template.priors.trust().odds(identities[peak], template.features[feature].profile());
        }
        return odds[slot];
    }

    Template taughtBy(int[] matches) {
        List<Profile> profiles =
                Arrays.stream(template.features).map(FeatureEstimate::profile).toList();
        Trust.Lesson lesson = new Trust.Lesson();
        for (int peak = 0; peak < matches.length; peak++) {
            if (matches[peak] != StudyPeaks.NO_FEATURE) {
                lesson.add(identities[peak], profiles.get(matches[peak]), profiles, matches[peak]);
            }
        }
        return new Template(template.features, template.priors.withTrust(lesson.learned()));
    }
}
