/** Reads detector traces: one small reader per format, found through {@code TraceFormats}. */
@NullMarked
package org.gcaligner.io.internal.traces;

import org.jspecify.annotations.NullMarked;
