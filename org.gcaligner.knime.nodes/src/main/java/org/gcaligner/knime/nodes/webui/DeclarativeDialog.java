package org.gcaligner.knime.nodes.webui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.parameters.NodeParameters;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Turns our declarations into the annotated class from which KNIME 5.8 and later draw a dialog. */
final class DeclarativeDialog {
    private static final String API = "org/knime/node/parameters/";
    /** More choices, or longer labels, do not fit side by side. */
    private static final int MOST_SWITCHES = 4;

    private static final int MOST_LETTERS = 52;

    private final DialogClasses classes = new DialogClasses();
    /** What all sections are inside of. */
    private final Type root = Type.getType(classes.marker(null, List.of(), writer -> {}));

    private final Map<Field<?>, DialogField> fields = new HashMap<>();
    private final Map<Field<?>, Type> sections = new HashMap<>();

    private DeclarativeDialog(Parameters parameters) {
        parameters.fields().forEach(field -> fields.put(field, new DialogField(field, classes)));
        List<Type> earlier = new ArrayList<>();
        parameters.sections().forEach((heading, own) -> {
            if (!heading.isEmpty()) {
                earlier.add(section(heading, own, earlier.stream().reduce((first, second) -> second)));
                own.forEach(field -> sections.put(field, earlier.get(earlier.size() - 1)));
            }
        });
    }

    static NodeDialog of(Parameters parameters) {
        return new DefaultNodeDialog(
                SettingsType.MODEL,
                new DeclarativeDialog(parameters).group(parameters).asSubclass(NodeParameters.class));
    }

    private Type section(String heading, List<Field<?>> own, Optional<Type> before) {
        return Type.getType(classes.marker(null, List.of(), writer -> {
            Function<String, AnnotationVisitor> target = name -> writer.visitAnnotation(name, true);
            annotate(target, API + "layout/Section", "title", heading);
            annotate(target, API + "layout/Inside", "value", root);
            before.ifPresent(type -> annotate(target, API + "layout/After", "value", type));
            if (own.stream().allMatch(Field::isAdvanced)) {
                annotate(target, API + "Advanced");
            }
            if (own.stream().allMatch(field -> field.condition().isPresent())) {
                own.stream()
                        .flatMap(field -> field.condition().stream())
                        .distinct()
                        .reduce(Condition.Either::new)
                        .ifPresent(any -> effect(target, any));
            }
        }));
    }

    private Class<?> group(Parameters parameters) {
        Map<String, Supplier<Object>> initial = new LinkedHashMap<>();

        return classes.makeClass(
                new DialogParts.Initial(initial),
                "java/lang/Object",
                List.of(API + "NodeParameters"),
                writer -> parameters.forEach(
                        field -> {
                            DialogField shown = field(field);
                            initial.put(field.key(), shown::initial);

                            FieldVisitor visitor = writer.visitField(
                                    Opcodes.ACC_PUBLIC, field.key(), shown.descriptor(), shown.signature(), null);
                            describe(shown, name -> visitor.visitAnnotation(name, true));
                        },
                        group -> {
                            Class<?> type = group(group.parameters());
                            initial.put(group.key(), () -> DialogField.instance(type));

                            FieldVisitor visitor = writer.visitField(
                                    Opcodes.ACC_PUBLIC, group.key(), Type.getDescriptor(type), null, null);
                            defaultIfAbsent(name -> visitor.visitAnnotation(name, true));
                        }),
                (name, code) -> {
                    code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
                    code.visitVarInsn(Opcodes.ALOAD, 0);
                    code.visitMethodInsn(
                            Opcodes.INVOKESTATIC,
                            Type.getInternalName(DialogParts.class),
                            "initialise",
                            "(Ljava/lang/Object;)V",
                            false);
                });
    }

    private DialogField field(Field<?> field) {
        return Objects.requireNonNull(fields.get(field));
    }

    private void describe(DialogField shown, Function<String, AnnotationVisitor> target) {
        Field<?> field = shown.field;
        if (shown.chooser.isPresent() || field.kind() == Field.Kind.COLUMNS) {
            defaultIfAbsent(target);
        }
        if (shown.chooser.isEmpty()) {
            annotate(
                    target,
                    API + "persistence/Persistor",
                    "value",
                    field.kind() == Field.Kind.COLUMNS
                            ? columnStore(field)
                            : classes.subclass(DialogParts.Store.class, shown));
        }
        if (field.title().isEmpty()) {
            return;
        }
        annotate(
                target,
                API + "Widget",
                "title",
                field.title(),
                "description",
                field.help(),
                "advanced",
                field.isAdvanced());
        Optional.ofNullable(sections.get(field))
                .ifPresent(section -> annotate(target, API + "layout/Layout", "value", section));
        field.condition().ifPresent(condition -> effect(target, condition));
        shown.reference.ifPresent(
                reference -> annotate(target, API + "updates/ValueReference", "value", Type.getType(reference)));
        field.suggestion()
                .ifPresent(value -> annotate(
                        target,
                        API + "widget/OptionalWidget",
                        "defaultProvider",
                        classes.subclass(DialogParts.Suggestion.class, value)));
        widget(shown, target);
    }

    private void widget(DialogField shown, Function<String, AnnotationVisitor> target) {
        Field<?> field = shown.field;
        switch (field.kind()) {
            case WHOLE, NUMBER -> range(field, target);
            case LINES -> annotate(target, API + "widget/text/TextAreaWidget", "rows", 5);
            case CHOICE -> {
                if (field.labels().size() <= MOST_SWITCHES
                        && String.join("", field.labels()).length() <= MOST_LETTERS) {
                    annotate(target, API + "widget/choices/ValueSwitchWidget");
                }
            }
            case PICK, PICKS ->
                annotate(
                        target,
                        API + "widget/choices/ChoicesProvider",
                        "value",
                        classes.subclass(
                                DialogParts.Offer.class,
                                new DialogParts.Offered(
                                        field, field.offerDependsOn().flatMap(other -> field(other).reference))));
            case COLUMNS ->
                annotate(
                        target,
                        API + "widget/choices/ChoicesProvider",
                        "value",
                        Type.getType(DialogParts.NumericColumns.class));
            case FOLDER ->
                shown.chooser.ifPresent(chooser -> {
                    // KNIME 5.8 knows the first of the two annotations and later versions the second; each ignores the
                    // other.
                    annotate(target, chooser + "/FolderSelectionWidget");
                    AnnotationVisitor mode = target.apply("L" + chooser + "/FileSelectionWidget;");
                    mode.visitEnum("value", "L" + chooser + "/SingleFileSelectionMode;", "FOLDER");
                    mode.visitEnd();
                });
            case FLAG, TEXT, FILE -> {}
        }
    }

    private static void range(Field<?> field, Function<String, AnnotationVisitor> target) {
        if (field.range() == Field.Range.ANY) {
            return;
        }
        Type least = Type.getObjectType(API + "widget/number/NumberInputWidgetValidation$MinValidation$"
                + (field.range() != Field.Range.POSITIVE
                        ? "IsNonNegativeValidation"
                        : field.kind() == Field.Kind.WHOLE
                                ? "IsPositiveIntegerValidation"
                                : "IsPositiveDoubleValidation"));
        if (field.range() == Field.Range.SHARE) {
            annotate(
                    target,
                    API + "widget/number/NumberInputWidget",
                    "minValidation",
                    least,
                    "maxValidation",
                    Type.getType(DialogParts.AtMostOne.class));
        } else {
            annotate(target, API + "widget/number/NumberInputWidget", "minValidation", least);
        }
    }

    private Type columnStore(Field<?> field) {
        String parent = Internals.columnFilterStore()
                .orElseThrow(
                        () -> new IllegalStateException("This KNIME cannot store a column filter in the classic form."))
                .replace('.', '/');
        return Type.getType(classes.makeClass(field, parent, List.of(), writer -> {}, (name, code) -> {
            code.visitLdcInsn(field.key());
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "(Ljava/lang/String;)V", false);
        }));
    }

    private void effect(Function<String, AnnotationVisitor> target, Condition condition) {
        AnnotationVisitor effect = target.apply("L" + API + "updates/Effect;");
        effect.visit(
                "predicate",
                classes.subclass(DialogParts.Shown.class, new DialogParts.Showing(condition, this::field)));
        effect.visitEnum("type", "L" + API + "updates/Effect$EffectType;", "SHOW");
        effect.visitEnd();
    }

    private static void defaultIfAbsent(Function<String, AnnotationVisitor> target) {
        annotate(target, API + "migration/Migrate", "loadDefaultIfAbsent", true);
    }

    /** Takes the annotation's names and values in turn. */
    static void annotate(Function<String, AnnotationVisitor> target, String annotation, Object... elements) {
        AnnotationVisitor visitor = target.apply("L" + annotation + ";");
        for (int i = 0; i < elements.length; i += 2) {
            visitor.visit((String) elements[i], elements[i + 1]);
        }
        visitor.visitEnd();
    }
}
