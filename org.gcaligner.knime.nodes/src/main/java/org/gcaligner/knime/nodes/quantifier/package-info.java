/** The GC Quantifier. */
@NullMarked
package org.gcaligner.knime.nodes.quantifier;

import org.jspecify.annotations.NullMarked;
