/** Whether groups of samples differ: distances, PERMANOVA, dispersion, ordination and contributions. */
@NullMarked
package org.gcaligner.core.compare;

import org.jspecify.annotations.NullMarked;
