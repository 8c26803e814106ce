/** The GC Peak Integrator node. */
@NullMarked
package org.gcaligner.knime.nodes.integrator;

import org.jspecify.annotations.NullMarked;
