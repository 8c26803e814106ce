package org.gcaligner.knime.nodes.common;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.RowKey;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.property.hilite.HiLiteTranslator;

/** Gives each output a selection of its own, which reaches an input only through the rows that it was made from. */
public final class Selections {
    private final List<HiLiteTranslator> translators;
    private final Map<Integer, HiLiteHandler> inputs = new HashMap<>();
    private final Map<Integer, RowLinks> links = new HashMap<>();

    public Selections(int outputs) {
        translators = Stream.generate(HiLiteTranslator::new).limit(outputs).toList();
    }

    public HiLiteHandler handler(int output) {
        return translators.get(output).getFromHiLiteHandler();
    }

    public synchronized void connect(int input, @Nullable HiLiteHandler handler) {
        inputs.compute(input, (port, before) -> handler);
        wire();
    }

    public synchronized void disconnect() {
        inputs.clear();
        wire();
    }

    /** The rows of the first input that these samples are, or have their peaks in. */
    public synchronized Set<RowKey> rowsOf(List<String> samples) {
        RowLinks view = links.getOrDefault(viewSlot(), new RowLinks(0));
        return samples.stream()
                .flatMap(sample -> Stream.ofNullable(view.getKeys(new RowKey(sample))))
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }

    public synchronized List<String> samplesOf(Set<RowKey> rows) {
        RowLinks view = links.getOrDefault(viewSlot(), new RowLinks(0));
        return view.keySet().stream()
                .filter(sample -> !Collections.disjoint(Objects.requireNonNull(view.getKeys(sample)), rows))
                .map(RowKey::getString)
                .sorted()
                .toList();
    }

    /** The view's samples are kept like the rows of one more output. */
    int viewSlot() {
        return translators.size();
    }

    synchronized void link(int output, RowLinks rows) {
        links.put(output, rows);
        wire();
    }

    public synchronized void clear() {
        links.clear();
        wire();
    }

    private void wire() {
        for (int output = 0; output < translators.size(); output++) {
            HiLiteTranslator translator = translators.get(output);
            RowLinks rows = links.get(output);
            HiLiteHandler input = rows == null ? null : inputs.get(rows.input);
            translator.removeAllToHiliteHandlers();
            translator.setMapper(rows);
            if (input != null) {
                translator.addToHiLiteHandler(input);
            }
        }
    }

    private static Path file(Path folder, int output) {
        return folder.resolve("rows" + output + ".gz");
    }

    public synchronized void save(Path folder) throws IOException {
        for (Map.Entry<Integer, RowLinks> output : links.entrySet()) {
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(
                    new GZIPOutputStream(Files.newOutputStream(file(folder, output.getKey())))))) {
                output.getValue().write(out);
            }
        }
    }

    public void load(Path folder) throws IOException {
        for (int output = 0; output <= viewSlot(); output++) {
            if (Files.exists(file(folder, output))) {
                try (DataInputStream in = new DataInputStream(
                        new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file(folder, output)))))) {
                    link(output, RowLinks.read(in));
                }
            }
        }
    }
}
