/** Tables that anyone may write: a row per peak, a block per sample, or a row per feature. */
@NullMarked
package org.gcaligner.io.internal.peaks.tables;

import org.jspecify.annotations.NullMarked;
