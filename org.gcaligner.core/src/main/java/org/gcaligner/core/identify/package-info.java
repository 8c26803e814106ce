/** Names features from a user's library of spectra and retention indices. */
@NullMarked
package org.gcaligner.core.identify;

import org.jspecify.annotations.NullMarked;
