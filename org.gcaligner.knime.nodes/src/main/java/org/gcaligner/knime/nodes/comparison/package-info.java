/** The GC Profile Comparison node. */
@NullMarked
package org.gcaligner.knime.nodes.comparison;

import org.jspecify.annotations.NullMarked;
