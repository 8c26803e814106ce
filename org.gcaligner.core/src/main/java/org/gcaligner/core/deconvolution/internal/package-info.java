/** Deconvolution: finds the compounds that elute together, and shares the measured signal out among them. */
@NullMarked
package org.gcaligner.core.deconvolution.internal;

import org.jspecify.annotations.NullMarked;
