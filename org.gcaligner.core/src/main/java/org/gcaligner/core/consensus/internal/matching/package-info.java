/** Matches one sample to the features. */
@NullMarked
package org.gcaligner.core.consensus.internal.matching;

import org.jspecify.annotations.NullMarked;
