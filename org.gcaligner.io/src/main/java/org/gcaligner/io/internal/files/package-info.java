/** Opens a file as text or as sheets, whatever it holds. */
@NullMarked
package org.gcaligner.io.internal.files;

import org.jspecify.annotations.NullMarked;
