/** Where nodes find their files, on any of KNIME's file systems. */
@NullMarked
package org.gcaligner.knime.nodes.files;

import org.jspecify.annotations.NullMarked;
