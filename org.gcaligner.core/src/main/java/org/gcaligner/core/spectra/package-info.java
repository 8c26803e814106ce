/** Mass spectra at unit resolution. */
@NullMarked
package org.gcaligner.core.spectra;

import org.jspecify.annotations.NullMarked;
