/** Puts the steps in order, for a study on its own or against a reference. */
@NullMarked
package org.gcaligner.core.consensus.internal.fit;

import org.jspecify.annotations.NullMarked;
