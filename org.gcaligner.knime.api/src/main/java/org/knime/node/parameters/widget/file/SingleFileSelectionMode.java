package org.knime.node.parameters.widget.file;

/** From KNIME 5.12 on. */
public enum SingleFileSelectionMode {
    FOLDER
}
