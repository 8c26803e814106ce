package org.gcaligner.io.internal.traces;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gcaligner.core.BadInputException;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Xml;

/** OpenLab's .dx: a zip of .ch files, and a description that names them. */
final class OpenLabArchive {
    private static final long MOST_BYTES = Double.BYTES * Limits.POINTS;

    private OpenLabArchive() {}

    static List<Channel> read(Path file) {
        Map<String, byte[]> signals = new LinkedHashMap<>();
        Map<String, String> names = new HashMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)), StandardCharsets.ISO_8859_1)) {
            long total = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                if (name.endsWith(".ch") || name.endsWith(".acmd")) {
                    byte[] bytes = zip.readNBytes((int) MOST_BYTES + 1);
                    Limits.requireBytes(file.toString(), "a part of the archive", bytes.length, MOST_BYTES);
                    total += bytes.length;
                    Limits.requireBytes(file.toString(), "the unpacked archive", total, Limits.FILE_BYTES);
                    if (name.endsWith(".ch")) {
                        signals.put(Inputs.stem(name), bytes);
                    } else {
                        describe(bytes, names);
                    }
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw new BadInputException(file + ": the archive is cut off or damaged. Copy it again.", e);
        }
        if (signals.isEmpty()) {
            throw new NoTableException(
                    file + ": this archive holds no signal. Give an OpenLab .dx file, or a trace as text.");
        }
        return signals.entrySet().stream()
                .map(signal -> AgilentChannel.read(
                        file.toString(),
                        signal.getValue(),
                        names.getOrDefault(signal.getKey(), signal.getKey()),
                        names.getOrDefault("", ""),
                        Inputs.stem(file)))
                .toList();
    }

    /** Notes each signal's channel by its ID, and the sample's name by empty text. */
    private static void describe(byte[] bytes, Map<String, String> names) throws IOException, XMLStreamException {
        XMLStreamReader xml = Xml.open(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8);
        String id = "?";
        while (xml.hasNext()) {
            switch (xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
                case "SampleName" -> names.put("", xml.getElementText().strip());
                case "TraceId" -> id = xml.getElementText().toLowerCase(Locale.ROOT);
                case "ChannelName" -> names.put(id, xml.getElementText());
                default -> {}
            }
        }
    }
}
