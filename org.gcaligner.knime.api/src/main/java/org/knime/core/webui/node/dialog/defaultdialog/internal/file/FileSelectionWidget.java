package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** In KNIME 5.9 to 5.11. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FileSelectionWidget {
    SingleFileSelectionMode value();
}
