/** Goes back to the traces where samples lack features. */
@NullMarked
package org.gcaligner.core.fill;

import org.jspecify.annotations.NullMarked;
