/** The peaks of a study, its yardsticks, and what is estimated for its samples and for it as a whole. */
@NullMarked
package org.gcaligner.core.consensus.internal.study;

import org.jspecify.annotations.NullMarked;
