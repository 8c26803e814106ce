package org.gcaligner.core.filter;

import java.util.List;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;

/**
 * What is left after filtering, and why the rest went.
 *
 * @param removed in elution order
 * @param account for each rule that took any area: its share, and the largest items
 */
public record FilterResult(Alignment alignment, List<Removal> removed, List<String> account) {
    /**
     * A feature that went.
     *
     * @param share of the area in the samples that stay, from 0 to 1
     */
    public record Removal(Feature feature, String reason, double share) {
        public Removal(Feature feature, String reason) {
            this(feature, reason, Double.NaN);
        }
    }

    public FilterResult {
        removed = List.copyOf(removed);
        account = List.copyOf(account);
    }

    public FilterResult(Alignment alignment, List<Removal> removed) {
        this(alignment, removed, List.of());
    }
}
