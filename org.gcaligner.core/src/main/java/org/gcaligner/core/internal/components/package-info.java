/** Parts compounds that elute together, in one run or in all runs of a study. */
@NullMarked
package org.gcaligner.core.internal.components;

import org.jspecify.annotations.NullMarked;
