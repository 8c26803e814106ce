/** The GC Feature Identifier node. */
@NullMarked
package org.gcaligner.knime.nodes.identifier;

import org.jspecify.annotations.NullMarked;
