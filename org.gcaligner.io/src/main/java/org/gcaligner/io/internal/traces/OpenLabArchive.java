package org.gcaligner.io.internal.traces;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gcaligner.core.BadInputException;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Xml;
import org.gcaligner.io.internal.peaks.format.Reading;

/** OpenLab's .dx: a zip of .ch files, and a description that names them and counts their points. */
final class OpenLabArchive {
    private final Path file;
    private final Map<String, String> channels = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private String sample = "";

    private OpenLabArchive(Path file) {
        this.file = file;
    }

    static List<Channel> read(Path file, Reading reading) {
        try (ZipFile zip = open(file)) {
            return new OpenLabArchive(file).read(zip, reading);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library reports damage by exceptions of any kind.
            throw new BadInputException(file + ": the archive is cut off or damaged. Copy it again.", e);
        }
    }

    private static ZipFile open(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P'
                    ? ZipFile.builder()
                            .setSeekableByteChannel(Files.newByteChannel(file))
                            .get()
                    : ZipFile.builder().setByteArray(TraceFormats.bytes(file)).get();
        }
    }

    private List<Channel> read(ZipFile zip, Reading reading) throws IOException, XMLStreamException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntriesInPhysicalOrder()).stream()
                .filter(entry -> entry.getName().matches("(?i).*\\.(ch|acmd)"))
                .toList();
        Limits.requireBytes(
                file.toString(),
                "the unpacked archive",
                parts.stream().mapToLong(ZipArchiveEntry::getSize).sum(),
                Limits.FILE_BYTES);
        for (ZipArchiveEntry part : parts) {
            if (!isSignal(part)) {
                describe(bytes(zip, part));
            }
        }
        List<Channel> found = new ArrayList<>();
        for (ZipArchiveEntry part : parts) {
            String id = Inputs.stem(part.getName().toLowerCase(Locale.ROOT));
            byte[] bytes = isSignal(part) ? bytes(zip, part) : new byte[0];
            if (isSignal(part) && !(AgilentChannel.isEmpty(bytes) && counts.getOrDefault(id, 0) == 0)) {
                found.add(new AgilentChannel(file.toString(), bytes, counts.getOrDefault(id, 0), reading)
                        .read(channels.getOrDefault(id, id), sample, Inputs.stem(file)));
            }
        }
        if (found.isEmpty()) {
            throw new NoTableException(
                    file
                            + ": this archive holds no signal. Give an OpenLab .dx file, or export the run as AIA/ANDI or mzML.");
        }
        return found;
    }

    private static boolean isSignal(ZipArchiveEntry part) {
        return part.getName().matches("(?i).*\\.ch");
    }

    /** No more than the archive declares, so that a false size cannot get round the limit. */
    private byte[] bytes(ZipFile zip, ZipArchiveEntry part) throws IOException {
        Limits.requireBytes(file.toString(), "a part of the archive", part.getSize(), Limits.TRACE_BYTES);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            byte[] bytes = in.readNBytes((int) part.getSize());
            if (in.getChecksum().getValue() != part.getCrc()) {
                throw new IOException("The checksum is wrong.");
            }
            return bytes;
        }
    }

    private void describe(byte[] bytes) throws IOException, XMLStreamException {
        XMLStreamReader xml = Xml.open(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8);
        Map<String, String> signal = new HashMap<>();
        while (xml.hasNext()) {
            int event = xml.next();
            String name = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (name.equals("SampleName")) {
                sample = xml.getElementText().strip();
            } else if (name.matches("TraceId|ChannelName|NumberOfValues")) {
                signal.put(name, xml.getElementText().strip());
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("Signal")) {
                String id = signal.getOrDefault("TraceId", "").toLowerCase(Locale.ROOT);
                channels.put(id, signal.getOrDefault("ChannelName", id));
                counts.put(id, Integer.parseInt(signal.getOrDefault("NumberOfValues", "0")));
                signal.clear();
            }
        }
    }
}
