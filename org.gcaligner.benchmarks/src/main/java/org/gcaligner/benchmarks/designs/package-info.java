/** Simulated studies with nested and repeated designs, for the level and the power of their tests. */
@NullMarked
package org.gcaligner.benchmarks.designs;

import org.jspecify.annotations.NullMarked;
