package org.gcaligner.core.compare;

import java.util.List;

/**
 * What the features have to do with one term.
 *
 * @param levels each sample's value of the term
 * @param tests one per feature
 * @param contributions for each pair of a factor's levels; none for any other term
 */
public record TermFeatures(
        String term, List<String> levels, List<FeatureEffect> tests, List<Contribution> contributions) {}
