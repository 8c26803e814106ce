package org.gcaligner.knime.nodes.webui;

import java.util.function.BinaryOperator;

/**
 * A text setting that a node's view adds to.
 *
 * @param field its key
 * @param title its name in the dialog
 * @param join takes its value and what the view sent, and gives its new value
 */
public record ViewSetting(String field, String title, BinaryOperator<String> join) {}
