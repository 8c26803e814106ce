package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** Holds the signatures that the nodes are compiled against to the real classes, also on paths that no other test runs. */
public class SignaturesTest {
    /** What only some versions have: the declarative dialogs, and the two ways to make a page. */
    private static final Pattern BY_VERSION =
            Pattern.compile(".*(\\.node\\.parameters\\.|\\.webui\\.page\\.|DefaultNodeDialog).*");

    @Test
    public void everySignatureExistsInThisKnime() throws Exception {
        Path classes = InKnime.ROOT.resolve("org.gcaligner.knime.api/target/classes");
        Bundle nodes = Platform.getBundle("org.gcaligner.knime.nodes");
        List<String> names;
        try (Stream<Path> files = Files.walk(classes)) {
            names = files.map(file -> classes.relativize(file).toString())
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> file.replace(File.separatorChar, '.').replaceFirst("\\.class$", ""))
                    .toList();
        }
        List<String> wrong = new ArrayList<>();
        boolean declarative = InKnime.isAtLeast(5, 8);
        try (URLClassLoader signatures =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {

            for (String name : names) {
                Class<?> ours = signatures.loadClass(name);
                try {
                    compare(ours, nodes.loadClass(name), wrong);
                } catch (ClassNotFoundException e) {
                    wrong.add(name + " is missing");
                }
            }
        }
        wrong.removeIf(line -> BY_VERSION.matcher(line).matches()
                && (declarative ? line.contains("PageBuilder") : !line.contains("PageBuilder")));
        assertTrue(names.size() > 50);
        assertEquals(List.of(), wrong);
    }

    private static void compare(Class<?> ours, Class<?> real, List<String> wrong) {
        if (ours.isInterface() != real.isInterface()) {
            wrong.add(ours + " is of another kind");
        }
        Set<String> offered = new HashSet<>();
        for (Class<?> type = real; type != null; type = type.getSuperclass()) {
            members(type).forEach(offered::add);
        }
        Arrays.stream(real.getMethods()).map(SignaturesTest::describe).forEach(offered::add);
        // The compiler gives a class without constructors one of its own, which nothing calls.
        members(ours)
                .filter(member -> !offered.contains(member) && !member.equals("new []"))
                .forEach(member -> wrong.add(ours + ": " + member));
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.concat(
                Stream.<Executable>concat(
                                Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredConstructors()))
                        .filter(member -> visible(member.getModifiers()))
                        .map(SignaturesTest::describe),
                Arrays.stream(type.getDeclaredFields())
                        .filter(field -> visible(field.getModifiers()))
                        .map(field -> field.getType().getName() + " " + field.getName()));
    }

    private static boolean visible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String describe(Executable member) {
        String name = member instanceof Method method
                ? Modifier.isStatic(method.getModifiers()) + " "
                        + method.getReturnType().getName() + " " + method.getName()
                : "new";
        return name + " "
                + Arrays.stream(member.getParameterTypes()).map(Class::getName).toList();
    }
}
