/** What in an alignment deserves a look, and in which order. */
@NullMarked
package org.gcaligner.core.review;

import org.jspecify.annotations.NullMarked;
