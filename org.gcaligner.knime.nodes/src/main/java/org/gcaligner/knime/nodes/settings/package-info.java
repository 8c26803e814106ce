/** A node's settings, each declared once. Storage, both kinds of dialog and the node's description follow from that. */
@NullMarked
package org.gcaligner.knime.nodes.settings;

import org.jspecify.annotations.NullMarked;
