/** The smooth curve by which a sample's times differ from the study's. */
@NullMarked
package org.gcaligner.core.consensus.internal.drift;

import org.jspecify.annotations.NullMarked;
