/** Turns areas into amounts. */
@NullMarked
package org.gcaligner.core.quantify;

import org.jspecify.annotations.NullMarked;
