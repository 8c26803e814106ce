/** One call for each step that takes side tables, which a command and its node both make. The other modules use this package, but it is no API. */
@NullMarked
package org.gcaligner.io.internal.steps;

import org.jspecify.annotations.NullMarked;
