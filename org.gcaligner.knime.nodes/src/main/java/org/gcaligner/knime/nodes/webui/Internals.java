package org.gcaligner.knime.nodes.webui;

import java.util.Optional;
import java.util.stream.Stream;

/** Which of the types that KNIME adds and moves between versions this KNIME has. A missing one costs a feature, and not a node. */
final class Internals {
    private Internals() {}

    /** From KNIME 5.8 on. Where some are missing, the Swing dialog serves. */
    static boolean hasDeclarativeDialogs() {
        return Stream.of(
                        "org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog",
                        "org.knime.core.webui.node.dialog.SettingsType",
                        "org.knime.core.webui.node.dialog.NodeDialogManager",
                        "org.knime.node.parameters.widget.OptionalWidget")
                .allMatch(Internals::has);
    }

    /** The class that stores a column filter as KNIME's classic dialogs do. It moved after KNIME 5.11. */
    static Optional<String> columnFilterStore() {
        return Stream.of(
                        "org.knime.node.parameters.legacy.widget.choices.filter.LegacyColumnFilterPersistor",
                        "org.knime.node.parameters.persistence.legacy.LegacyColumnFilterPersistor")
                .filter(Internals::has)
                .findFirst();
    }

    /** The package of the file chooser: public from KNIME 5.12 on, and internal before. */
    static Optional<String> chooserPackage() {
        return Stream.of(
                        "org.knime.node.parameters.widget.file",
                        "org.knime.core.webui.node.dialog.defaultdialog.internal.file")
                .filter(name -> has(name + ".FileSelection"))
                .findFirst();
    }

    static boolean hasLinkedViews() {
        return has("org.knime.core.webui.node.view.NodeTableView")
                && has("org.knime.core.webui.node.view.table.selection.SelectionTranslationService");
    }

    static boolean hasFluentPages() {
        return has("org.knime.core.webui.page.Page$RequireFromFileOrString");
    }

    static boolean has(String type) {
        try {
            Class.forName(type, false, Internals.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }
}
