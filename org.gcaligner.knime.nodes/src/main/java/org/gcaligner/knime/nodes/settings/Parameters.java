package org.gcaligner.knime.nodes.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gcaligner.knime.nodes.common.InputTables;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;
import org.knime.filehandling.core.connections.FSLocation;

/**
 * A node's settings, or a group of them. A subclass declares each as a field, in the dialog's order. Saved workflows
 * store them by their keys, and a choice by its constant's name, so neither may change.
 */
public abstract class Parameters {
    /** A group, which is stored under its key. */
    public record Group(String key, Parameters parameters) {}

    /** Fields and groups. */
    private final List<Object> members = new ArrayList<>();

    private <T> Field<T> add(String key, Field.Kind kind, Class<T> type, T initial, String title, String help) {
        Field<T> field = new Field<>(key, kind, type, initial, title, help);
        members.add(field);
        return field;
    }

    protected final Field<Boolean> flag(String key, boolean initial, String title, String help) {
        return add(key, Field.Kind.FLAG, Boolean.class, initial, title, help);
    }

    protected final Field<Integer> whole(String key, int initial, String title, String help) {
        return add(key, Field.Kind.WHOLE, Integer.class, initial, title, help).within(Field.Range.POSITIVE);
    }

    protected final Field<Double> number(String key, double initial, String title, String help) {
        return add(key, Field.Kind.NUMBER, Double.class, initial, title, help).within(Field.Range.NOT_NEGATIVE);
    }

    protected final Field<String> text(String key, String title, String help) {
        return add(key, Field.Kind.TEXT, String.class, "", title, help);
    }

    protected final Field<String> lines(String key, String title, String help) {
        return add(key, Field.Kind.LINES, String.class, "", title, help);
    }

    /** Text that no dialog shows. */
    protected final Field<String> hidden(String key) {
        return text(key, "", "");
    }

    /** Without labels, the constants' names serve. */
    protected final <E extends Enum<E>> Field<E> choice(
            String key, E initial, String title, String help, String... labels) {
        return add(key, Field.Kind.CHOICE, initial.getDeclaringClass(), initial, title, help)
                .labelled(List.of(labels));
    }

    protected final Field<String> pick(
            String key, String initial, String title, String help, Function<InputTables, List<String>> offer) {
        return add(key, Field.Kind.PICK, String.class, initial, title, help)
                .offering((inputs, other) -> offer.apply(inputs), null);
    }

    protected final Field<String> picks(
            String key, String title, String help, Function<InputTables, List<String>> offer) {
        return add(key, Field.Kind.PICKS, String.class, "", title, help)
                .offering((inputs, other) -> offer.apply(inputs), null);
    }

    /** With an offer that depends on another field's value. */
    protected final Field<String> picks(
            String key,
            String title,
            String help,
            Field<String> other,
            BiFunction<InputTables, String, List<String>> offer) {
        return add(key, Field.Kind.PICKS, String.class, "", title, help).offering(offer, other);
    }

    protected final Field<FSLocation> file(String key, String title, String help) {
        return add(key, Field.Kind.FILE, FSLocation.class, Storage.NOWHERE, title, help);
    }

    protected final Field<FSLocation> folder(String key, String title, String help) {
        return add(key, Field.Kind.FOLDER, FSLocation.class, Storage.NOWHERE, title, help);
    }

    protected final Field<DataColumnSpecFilterConfiguration> columns(String key, String title, String help) {
        return add(
                key, Field.Kind.COLUMNS, DataColumnSpecFilterConfiguration.class, Storage.allColumns(key), title, help);
    }

    protected final <G extends Parameters> G group(String key, G group) {
        members.add(new Group(key, group));
        return group;
    }

    /** A group that is shown only on a condition. */
    protected final <G extends Parameters> G group(String key, G group, Condition shown) {
        group.fields().forEach(field -> field.shownIf(shown));
        return group(key, group);
    }

    /** For a node with a view: where it also writes that page. */
    protected final Field<String> reportFile() {
        return text(
                        REPORT_FILE,
                        "Write the view to a file",
                        "An .html file that needs no network, for a server or a colleague. The path is absolute, or relative to the workflow's data area.")
                .optional("report.html")
                .under("Report")
                .advanced();
    }

    /** The key of {@link #reportFile}. */
    public static final String REPORT_FILE = "reportFile";

    /** Its own fields and groups, in their order. */
    public final void forEach(Consumer<Field<?>> fields, Consumer<Group> groups) {
        for (Object member : members) {
            if (member instanceof Field<?> field) {
                fields.accept(field);
            } else {
                groups.accept((Group) member);
            }
        }
    }

    /** With those of its groups. */
    public final List<Field<?>> fields() {
        List<Field<?>> all = new ArrayList<>();
        forEach(all::add, group -> all.addAll(group.parameters().fields()));
        return all;
    }

    /** The fields that a dialog shows, by the headings of their sections. The first heading may be empty. */
    public final Map<String, List<Field<?>>> sections() {
        Map<String, List<Field<?>>> sections = new LinkedHashMap<>();
        String heading = "";
        for (Field<?> field : fields()) {
            heading = field.section().isEmpty() ? heading : field.section();
            if (!field.title().isEmpty()) {
                sections.computeIfAbsent(heading, any -> new ArrayList<>()).add(field);
            }
        }
        return sections;
    }
}
