/** The dialog for versions of KNIME that lack the declarative ones. */
@NullMarked
package org.gcaligner.knime.nodes.swing;

import org.jspecify.annotations.NullMarked;
