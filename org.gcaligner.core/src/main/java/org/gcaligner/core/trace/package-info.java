/** Detector traces, and finding and integrating their peaks. */
@NullMarked
package org.gcaligner.core.trace;

import org.jspecify.annotations.NullMarked;
