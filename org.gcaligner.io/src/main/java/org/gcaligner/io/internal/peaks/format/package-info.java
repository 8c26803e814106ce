/** What a format of peak tables is, and what it is given. */
@NullMarked
package org.gcaligner.io.internal.peaks.format;

import org.jspecify.annotations.NullMarked;
