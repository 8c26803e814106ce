/** The exports of instruments' and evaluation software, a class each. */
@NullMarked
package org.gcaligner.io.internal.peaks.vendors;

import org.jspecify.annotations.NullMarked;
