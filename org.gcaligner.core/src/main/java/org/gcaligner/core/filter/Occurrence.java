package org.gcaligner.core.filter;

import org.gcaligner.core.BadSettingException;

/**
 * In how many samples a feature must be. Both limits must be met, overall or within any one group.
 *
 * @param leastShare from 0 to 1
 * @param groupColumn a column of the sample metadata; empty for no groups
 */
public record Occurrence(int leastSamples, double leastShare, String groupColumn) {
    public static final Occurrence ANY = new Occurrence(1, 0, "");

    public Occurrence {
        BadSettingException.requireAtLeast("The minimum number of samples", leastSamples, 1);
        BadSettingException.requireBetween("The minimum share of samples", leastShare, 0, 1);
    }

    boolean metBy(long holding, long groupSize) {
        return holding >= leastSamples && holding >= leastShare * groupSize - 1e-9;
    }
}
