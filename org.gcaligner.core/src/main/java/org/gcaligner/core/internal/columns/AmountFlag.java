package org.gcaligner.core.internal.columns;

/** What makes an amount doubtful. docs/amounts.md explains each. */
public enum AmountFlag {
    NO_STANDARD,
    SATURATED_STANDARD,
    MIXED_STANDARD,
    SPLIT_STANDARD,
    ODD_STANDARD,
    TRACE_STANDARD,
    ODD_DIVISOR,
    SATURATED,
    ABOVE_RANGE,
    BELOW_RANGE,
    BELOW_INTERCEPT,
    BELOW_LIMIT,
    STALE_AFTER_EDIT,
    STALE_AFTER_FILL,
    STALE_AFTER_REFIT,
    STALE_AFTER_FILTER;

    /** The step that gives it. */
    public Step step() {
        return switch (this) {
            case STALE_AFTER_EDIT -> Step.EDIT;
            case STALE_AFTER_FILL -> Step.FILL;
            case STALE_AFTER_REFIT -> Step.REFIT;
            case STALE_AFTER_FILTER -> Step.FILTER;
            default -> Step.QUANTIFY;
        };
    }

    /** Whether it holds for all amounts of its sample. */
    public boolean isOfSample() {
        return compareTo(ODD_DIVISOR) <= 0;
    }
}
