package org.gcaligner.core.identify;

/**
 * What a library says about a feature.
 *
 * @param name empty where nothing is good enough
 * @param score of the best entry, from 0 to 1; NaN if none could be compared
 * @param indexDifference the feature's index less that entry's; NaN unless both have one
 * @param runnerUp the best entry with another name than {@code name}, or empty
 */
public record Identification(
        String feature, String name, double score, double indexDifference, String runnerUp, double runnerUpScore) {}
