/** The stored values of spreadsheets. Formulas are not evaluated. */
@NullMarked
package org.gcaligner.io.internal.workbooks;

import org.jspecify.annotations.NullMarked;
