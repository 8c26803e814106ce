/** Our own columns and flags, each declared once. The other modules use this package, but it is no API. */
@NullMarked
package org.gcaligner.core.internal.columns;

import org.jspecify.annotations.NullMarked;
