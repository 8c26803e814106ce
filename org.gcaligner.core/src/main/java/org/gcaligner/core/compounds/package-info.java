/** What is known of the compounds: a user's table, and what their names say. */
@NullMarked
package org.gcaligner.core.compounds;

import org.jspecify.annotations.NullMarked;
