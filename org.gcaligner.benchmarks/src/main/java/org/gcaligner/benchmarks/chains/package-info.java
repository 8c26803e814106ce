/** Random chains of the steps between alignment and matrix, and the laws that every chain must keep. */
@NullMarked
package org.gcaligner.benchmarks.chains;

import org.jspecify.annotations.NullMarked;
