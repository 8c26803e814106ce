package org.gcaligner.knime.nodes;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The exported Java API of a module, a line per type, supertype and member. */
final class ApiList {
    private ApiList() {}

    /** Takes the folder of a module's classes, which must be on the class path. */
    static List<String> of(Path classes) throws IOException, ClassNotFoundException {
        List<String> names;
        try (Stream<Path> files = Files.walk(classes)) {
            names = files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.matches("org\\.gcaligner\\.(?!.*internal\\.)[\\w.$]+\\.class"))
                    .map(name -> name.replaceFirst("\\.class$", ""))
                    .toList();
        }
        List<String> lines = new ArrayList<>();
        for (String name : names) {
            Class<?> type = Class.forName(name, false, ApiList.class.getClassLoader());
            if (Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                    .allMatch(own -> visible(own.getModifiers()))) {
                describe(type)
                        .map(line -> line.replaceAll("\\b(org\\.gcaligner|java\\.lang|java\\.util)\\.|\\bpublic ", ""))
                        .forEach(lines::add);
            }
        }
        return lines.stream().sorted().toList();
    }

    private static Stream<String> describe(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .map(parent -> "is " + parent.getTypeName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> visible(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.getName().matches("equals|hashCode|toString"))
                .map(member -> (member instanceof Field field
                                ? field.toGenericString()
                                : ((Executable) member).toGenericString())
                        .replace(type.getName() + ".", "")
                        .replace("final ", ""));
        return Stream.of(Stream.of(type.toGenericString().replace(" " + type.getName(), "")), supertypes, members)
                .flatMap(lines -> lines)
                .map(line -> type.getName() + ": " + line);
    }

    private static boolean visible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
