package org.gcaligner.core.compare;

/**
 * One permutation test.
 *
 * @param f NaN where it has no finite value
 * @param r2 the share of the variation that the groups explain
 * @param p for a pair of groups, adjusted by Holm's method for the number of pairs
 */
public record GroupTest(
        String name, double f, double r2, double p, int groupFreedom, int residualFreedom, double unadjustedP) {}
