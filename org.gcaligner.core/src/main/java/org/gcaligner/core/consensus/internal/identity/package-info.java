/** Names and spectra as evidence, and how far the study shows that they can be trusted. */
@NullMarked
package org.gcaligner.core.consensus.internal.identity;

import org.jspecify.annotations.NullMarked;
