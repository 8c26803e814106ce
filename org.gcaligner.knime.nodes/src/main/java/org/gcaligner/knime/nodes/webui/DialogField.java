package org.gcaligner.knime.nodes.webui;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.knime.nodes.files.Locations;
import org.gcaligner.knime.nodes.settings.Field;
import org.jspecify.annotations.Nullable;
import org.knime.filehandling.core.connections.FSLocation;
import org.objectweb.asm.Type;

/** A setting as a field of a declarative dialog: its Java type there, and its values in that type. */
final class DialogField {
    private static final String API = "org/knime/node/parameters/";

    final Field<?> field;
    /** The package of KNIME's file chooser, if this is a file or a folder and there is one. Without one, the location is typed. */
    final Optional<String> chooser;
    /** By which other fields refer to a choice or a pick. */
    final Optional<Class<?>> reference;

    private final Class<?> type;

    DialogField(Field<?> field, DialogClasses classes) {
        this.field = field;
        chooser = isLocation() ? Internals.chooserPackage().map(name -> name.replace('.', '/')) : Optional.empty();
        type = switch (field.kind()) {
            case FLAG -> Boolean.class;
            case WHOLE -> Integer.class;
            case NUMBER -> Double.class;
            case TEXT, LINES, PICK -> String.class;
            case PICKS -> String[].class;
            case CHOICE ->
                classes.enumeration(
                        field.constants(),
                        (constant, i) -> DeclarativeDialog.annotate(
                                name -> constant.visitAnnotation(name, true),
                                API + "widget/choices/Label",
                                "value",
                                field.labels().get(i)));
            case FILE, FOLDER ->
                chooser.<Class<?>>map(name -> named(name + "/FileSelection")).orElse(String.class);
            case COLUMNS -> named(API + "widget/choices/filter/ColumnFilter");
        };
        String parent = API + "updates/ParameterReference";
        reference = field.kind() == Field.Kind.CHOICE || field.kind() == Field.Kind.PICK
                ? Optional.of(classes.marker(
                        "Ljava/lang/Object;L" + parent + "<" + Type.getDescriptor(type) + ">;",
                        List.of(parent),
                        writer -> {}))
                : Optional.empty();
    }

    private boolean isLocation() {
        return field.kind() == Field.Kind.FILE || field.kind() == Field.Kind.FOLDER;
    }

    private static Class<?> named(String name) {
        try {
            return Class.forName(name.replace('/', '.'));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    static Object instance(Class<?> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    String descriptor() {
        return Type.getDescriptor(field.suggestion().isPresent() ? Optional.class : type);
    }

    @Nullable
    String signature() {
        return field.suggestion().isPresent() ? "Ljava/util/Optional<" + Type.getDescriptor(type) + ">;" : null;
    }

    Object initial() {
        return chooser.isPresent() || field.kind() == Field.Kind.COLUMNS ? instance(type) : shown(field.initial());
    }

    /** From our value to the dialog's. */
    Object shown(Object value) {
        if (field.suggestion().isPresent()) {
            return Optional.of(value).filter(own -> !own.equals(field.off()));
        }
        return switch (field.kind()) {
            case CHOICE ->
                type.getEnumConstants()[
                        field.constants()
                                .indexOf(value instanceof Enum<?> constant ? constant.name() : value.toString())];
            case PICKS ->
                value.toString()
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toArray(String[]::new);
            case FILE, FOLDER -> Locations.typed((FSLocation) value);
            default -> value;
        };
    }

    /** And back. */
    Object stored(@Nullable Object shown) {
        if (shown instanceof Optional<?> optional) {
            return optional.isPresent() ? optional.get() : field.off();
        }
        if (shown instanceof String[] picks) {
            return String.join("\n", picks);
        }
        if (shown == null) {
            return field.suggestion().isPresent() ? field.off() : field.initial();
        }
        return isLocation() ? new FSLocation("LOCAL", null, shown.toString()) : shown;
    }

    /** A choice's constants of these names, as an array of the dialog's enum. */
    Object[] constants(Set<String> names) {
        return names.stream().map(this::shown).toArray(size -> (Object[]) Array.newInstance(type, size));
    }
}
