package org.knime.node.parameters.widget.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** From KNIME 5.12 on. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FileSelectionWidget {
    SingleFileSelectionMode value();
}
