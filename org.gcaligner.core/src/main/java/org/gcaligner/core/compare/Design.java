package org.gcaligner.core.compare;

import java.util.List;
import java.util.stream.Stream;

/**
 * A study's design, for testing several terms at once.
 *
 * @param individual the column that says whose measurement a sample is; empty if all are independent
 */
public record Design(Formula formula, By by, String individual) {
    /** What a term is tested after. */
    public enum By {
        /** The terms before it: sequential sums of squares. */
        TERMS,
        /** All other terms. One that is part of an interaction is not tested. */
        MARGIN
    }

    /** All that it needs of the samples. */
    public List<String> columns() {
        return Stream.concat(formula.columns().stream(), Stream.of(individual).filter(name -> !name.isEmpty()))
                .distinct()
                .toList();
    }
}
