package org.gcaligner.io.internal.steps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.files.Content;

/** A methods section: a paragraph for each step, which begins with the step's title. */
public final class MethodsText {
    private MethodsText() {}

    /** A step that runs again replaces its own paragraph. Any other text stays, also the user's own. */
    public static String joined(String earlier, List<String> paragraphs) {
        List<String> all = new ArrayList<>(List.of(earlier.strip().split("\\s*\\R\\h*\\R\\s*", -1)));
        all.removeIf(String::isEmpty);
        for (String paragraph : paragraphs) {
            String title = paragraph.substring(0, paragraph.indexOf(". ") + 1);
            int place = 0;
            while (place < all.size() && !all.get(place).startsWith(title)) {
                place++;
            }
            all.subList(place, Math.min(place + 1, all.size())).clear();
            all.add(place, paragraph.replaceAll("\\s+", " "));
        }
        return all.isEmpty() ? "" : String.join("\n\n", all) + "\n";
    }

    /** Empty if there is no such file yet. */
    public static String read(Path file) {
        return Files.exists(file) ? new Content(file, ReadOptions.DEFAULT).text(new ArrayList<>()) : "";
    }
}
