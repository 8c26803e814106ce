package org.gcaligner.core.edit;

import org.gcaligner.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One change to an alignment.
 *
 * @param target a peak of the feature to move or merge into; null to find that feature by {@code name}
 * @param name a feature's name; may be empty
 * @param place where the user finds this correction, for messages
 */
public record Correction(
        Action action, PeakAddress peak, @Nullable PeakAddress target, String name, String place) {

    public enum Action {
        /** Puts the peak in the target's feature. */
        MOVE,
        /** Puts all peaks of the peak's feature in the target's feature. If both are of one sample, they are pieces of one peak, and are summed in every sample. */
        MERGE,
        /** Puts the peak in a new feature. Peaks split off under the same name stay together. */
        SPLIT,
        /** Names the peak's feature. */
        NAME,
        /** Leaves the peak in no feature. */
        EXCLUDE,
        /** Leaves all peaks of the peak's feature in none. */
        EXCLUDE_FEATURE,
        /** Adds the peak's area to that of its sample's peak in the target's feature. */
        SUM,
        /** Leaves the peak where it is, and ends the review's doubt about it. */
        ACCEPT,
        /** Likewise for all peaks of the peak's feature. */
        ACCEPT_FEATURE
    }

    BadInputException refuse(String cause) {
        return new BadInputException(place + ": " + cause);
    }
}
