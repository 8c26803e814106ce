package org.gcaligner.knime.nodes.swing;

import java.awt.BorderLayout;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Text;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.settings.Field;

/** An editor for each kind of setting. */
final class Editors {
    private static final int WIDTH = 32;

    private Editors() {}

    private record Simple(JComponent component, Consumer<Object> shower, Supplier<Object> reader) implements Editor {
        @Override
        public void show(Object value, InputTables inputs) {
            shower.accept(value);
        }

        @Override
        public Object value() {
            return reader.get();
        }
    }

    /** Takes what to call when a value changes that other fields may depend on. */
    static Editor of(Field<?> field, Runnable changed) {
        Editor editor =
                switch (field.kind()) {
                    case FLAG -> flag(field);
                    case WHOLE, NUMBER, TEXT -> typed(field);
                    case LINES -> lines();
                    case CHOICE -> choice(field, changed);
                    case PICK -> new PickEditor(changed);
                    case PICKS -> new PicksEditor();
                    case FILE, FOLDER -> new LocationEditor(field.kind() == Field.Kind.FOLDER);
                    case COLUMNS -> new ColumnsEditor(field.key());
                };
        return field.suggestion().isPresent() ? optional(field, editor) : editor;
    }

    private static Editor flag(Field<?> field) {
        JCheckBox box = new JCheckBox(field.title());
        return new Simple(box, value -> box.setSelected((Boolean) value), box::isSelected);
    }

    /** Numbers are typed as text, since a spinner would read them by the machine's locale. */
    private static Simple typed(Field<?> field) {
        JTextField text = new JTextField(WIDTH);
        return new Simple(
                text,
                value -> text.setText(value instanceof Double number ? Text.number(number) : value.toString()),
                () -> field.kind() == Field.Kind.TEXT
                        ? text.getText()
                        : number(field, text.getText().strip()));
    }

    private static Object number(Field<?> field, String text) {
        boolean whole = field.kind() == Field.Kind.WHOLE;
        String title = "'" + field.title() + "'";
        if (!text.matches(whole ? "-?\\d{1,9}" : "-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?")) {
            throw new BadSettingException(
                    title + " is '" + text + "'. Give " + (whole ? "a whole number." : "a number, written like 0.25."));
        }
        double given = Double.parseDouble(text);
        double value =
                switch (field.range()) {
                    case ANY -> given;
                    case NOT_NEGATIVE -> BadSettingException.requireAtLeast(title, given, 0);
                    case POSITIVE -> BadSettingException.requirePositive(title, given);
                    case SHARE -> BadSettingException.requireBetween(title, given, 0, 1);
                };
        return whole ? (Object) (int) value : (Object) value;
    }

    private static Editor lines() {
        JTextArea text = new JTextArea(6, WIDTH);
        return new Simple(new JScrollPane(text), value -> text.setText(value.toString()), text::getText);
    }

    private static Editor choice(Field<?> field, Runnable changed) {
        JComboBox<String> box = new JComboBox<>(field.labels().toArray(String[]::new));
        box.addActionListener(event -> changed.run());
        return new Simple(
                box,
                value -> box.setSelectedIndex(field.constants().indexOf(((Enum<?>) value).name())),
                () -> field.constants().get(box.getSelectedIndex()));
    }

    private static Editor optional(Field<?> field, Editor inner) {
        JCheckBox on = new JCheckBox();
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(on, BorderLayout.WEST);
        panel.add(inner.component());
        inner.component().setEnabled(false);
        on.addItemListener(event -> inner.component().setEnabled(on.isSelected()));
        return new Simple(
                panel,
                value -> {
                    on.setSelected(!value.equals(field.off()));
                    ((Simple) inner)
                            .shower.accept(
                                    on.isSelected() ? value : field.suggestion().orElseThrow());
                },
                () -> on.isSelected() ? inner.value() : field.off());
    }

    /** Swing would draw a name that begins with an html tag as markup. */
    static DefaultListCellRenderer plainText() {
        DefaultListCellRenderer renderer = new DefaultListCellRenderer();
        renderer.putClientProperty("html.disable", true);
        return renderer;
    }
}
