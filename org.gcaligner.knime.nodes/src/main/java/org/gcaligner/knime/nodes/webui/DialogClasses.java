package org.gcaligner.knime.nodes.webui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes the small classes that KNIME's declarative dialogs ask for, and remembers what each stands for. They cannot be
 * shipped: they extend types that older versions lack, and would be a second declaration of every setting.
 */
final class DialogClasses extends ClassLoader {
    private static final String PACKAGE = "org/gcaligner/knime/nodes/dialog/";
    private static final String OBJECT = "java/lang/Object";

    private final Map<Class<?>, Object> subjects = new ConcurrentHashMap<>();
    private int made;

    DialogClasses() {
        super(DialogClasses.class.getClassLoader());
    }

    /** What a class that was made here stands for. */
    static <S> S subject(Class<?> type, Class<S> kind) {
        return kind.cast(Objects.requireNonNull(((DialogClasses) type.getClassLoader()).subjects.get(type)));
    }

    /** Makes a class with a constructor that runs the given code, and with whatever the body adds. */
    Class<?> makeClass(
            Object subject,
            String parent,
            List<String> interfaces,
            Consumer<ClassWriter> body,
            BiConsumer<String, MethodVisitor> constructor) {
        String name = PACKAGE + "Part" + made++;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
                name,
                null,
                parent,
                interfaces.toArray(String[]::new));
        body.accept(writer);
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.accept(name, code);
        end(code, Opcodes.RETURN);
        return define(name, writer, subject);
    }

    /** An empty subclass, which differs from others only by its subject. */
    Type subclass(Class<?> parent, Object subject) {
        String name = Type.getInternalName(parent);
        return Type.getType(makeClass(
                subject,
                name,
                List.of(),
                writer -> {},
                (own, code) -> code.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", "()V", false)));
    }

    /** An interface that only marks something. The signature gives its parents' type arguments, if they have any. */
    Class<?> marker(@Nullable String signature, List<String> parents, Consumer<ClassWriter> annotations) {
        String name = PACKAGE + "Mark" + made++;
        ClassWriter writer = new ClassWriter(0);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT,
                name,
                signature,
                OBJECT,
                parents.toArray(String[]::new));
        annotations.accept(writer);
        return define(name, writer, name);
    }

    /** An enum with these constants, each of which the caller may annotate. */
    Class<?> enumeration(List<String> constants, ObjIntConsumer<FieldVisitor> annotations) {
        String name = PACKAGE + "Choice" + made++;
        String descriptor = "L" + name + ";";
        String nameAndOrdinal = "(Ljava/lang/String;I)V";
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_ENUM,
                name,
                "Ljava/lang/Enum<" + descriptor + ">;",
                "java/lang/Enum",
                null);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PRIVATE, "<init>", nameAndOrdinal, null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitVarInsn(Opcodes.ALOAD, 1);
        constructor.visitVarInsn(Opcodes.ILOAD, 2);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Enum", "<init>", nameAndOrdinal, false);
        end(constructor, Opcodes.RETURN);
        MethodVisitor create = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        MethodVisitor values =
                writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "values", "()[" + descriptor, null, null);
        values.visitLdcInsn(constants.size());
        values.visitTypeInsn(Opcodes.ANEWARRAY, name);
        for (int i = 0; i < constants.size(); i++) {
            annotations.accept(
                    writer.visitField(
                            Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_ENUM,
                            constants.get(i),
                            descriptor,
                            null,
                            null),
                    i);
            create.visitTypeInsn(Opcodes.NEW, name);
            create.visitInsn(Opcodes.DUP);
            create.visitLdcInsn(constants.get(i));
            create.visitLdcInsn(i);
            create.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", nameAndOrdinal, false);
            create.visitFieldInsn(Opcodes.PUTSTATIC, name, constants.get(i), descriptor);
            values.visitInsn(Opcodes.DUP);
            values.visitLdcInsn(i);
            values.visitFieldInsn(Opcodes.GETSTATIC, name, constants.get(i), descriptor);
            values.visitInsn(Opcodes.AASTORE);
        }
        end(create, Opcodes.RETURN);
        end(values, Opcodes.ARETURN);
        return define(name, writer, name);
    }

    private static void end(MethodVisitor code, int returning) {
        code.visitInsn(returning);
        code.visitMaxs(0, 0);
    }

    private Class<?> define(String name, ClassWriter writer, Object subject) {
        byte[] bytes = writer.toByteArray();
        Class<?> type = defineClass(name.replace('/', '.'), bytes, 0, bytes.length);
        subjects.put(type, subject);
        return type;
    }
}
