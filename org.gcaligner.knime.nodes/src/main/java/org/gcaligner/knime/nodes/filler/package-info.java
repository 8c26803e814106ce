/** The GC Gap Filler node. */
@NullMarked
package org.gcaligner.knime.nodes.filler;

import org.jspecify.annotations.NullMarked;
