/** The coarse first look: which samples hold the same compounds, and on which time scale. */
@NullMarked
package org.gcaligner.core.consensus.internal.batches;

import org.jspecify.annotations.NullMarked;
