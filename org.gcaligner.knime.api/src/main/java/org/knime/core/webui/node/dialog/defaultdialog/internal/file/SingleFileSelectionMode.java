package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

/** In KNIME 5.9 to 5.11. */
public enum SingleFileSelectionMode {
    FOLDER
}
