/** Estimates features from their peaks, and splits, merges and dissolves them. */
@NullMarked
package org.gcaligner.core.consensus.internal.features;

import org.jspecify.annotations.NullMarked;
