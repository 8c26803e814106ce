/** Reads spectral libraries. */
@NullMarked
package org.gcaligner.io.internal.libraries;

import org.jspecify.annotations.NullMarked;
