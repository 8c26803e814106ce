package org.gcaligner.core.consensus.internal.study;

/** The user's choices. The largest shift is infinite when there is none. */
public record Options(double maxShift, boolean useAreas, boolean useNames, boolean useSpectra) {}
