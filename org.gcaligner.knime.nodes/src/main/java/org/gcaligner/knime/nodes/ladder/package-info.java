/** The GC Ladder Finder node. */
@NullMarked
package org.gcaligner.knime.nodes.ladder;

import org.jspecify.annotations.NullMarked;
