package org.gcaligner.io.internal.peaks.vendors;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Xml;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.internal.peaks.tables.StackedTables;

/** ChemStation's Result.xml: the integration of each signal, and the names that the calibration gave. */
public final class ChemStationXml implements Format {
    private static final List<String> FIELDS =
            List.of("RetTime", "Area", "Height", "Width", "Symmetry", "TimeStart", "TimeEnd");

    /** The texts of an element's children, and its line's index. */
    private record Fields(int line, Map<String, String> texts) {
        String get(String name) {
            return texts.getOrDefault(name, "");
        }
    }

    private record Signal(Map<String, String> titles, List<Fields> peaks) {}

    @Override
    public String name() {
        return "ChemStation";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return source.head().contains("<ChemStationResult");
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        List<Signal> signals = new ArrayList<>();
        Map<String, String> names = new HashMap<>();
        String sample = "";
        try {
            XMLStreamReader xml = Xml.open(new StringReader(source.text()));
            while (xml.hasNext()) {
                switch (xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
                    case "SampleName" -> sample = xml.getElementText().strip();
                    case "Signal" -> signals.add(signal(xml));
                    case "Peak" -> {
                        Fields peak = fields(xml);
                        names.putIfAbsent(peak.get("SignalDesc") + peak.get("MeasRetTime"), peak.get("Name"));
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw new BadInputException(
                    source.name() + ": the XML is cut off or damaged" + Xml.place(e) + ". Export it again.", e);
        }
        if (signals.isEmpty()) {
            throw new NoTableException(
                    source.name() + ": these results hold no signal. Export them again with the integration results.");
        }
        StackedTables run = new StackedTables();
        Reading named = reading.named(ChemStationFolder.nameFor(source.file())).named(sample);
        for (Signal signal : signals) {
            String description = signal.titles.getOrDefault("Description", "");
            List<String> header = new ArrayList<>(FIELDS);
            header.set(0, "RetTime (" + signal.titles.getOrDefault("XUnits", "min") + ")");
            header.add("Name");
            Section section = new Section(source.name(), header);
            signal.peaks.forEach(peak -> section.add(
                    peak.line,
                    Stream.concat(
                                    FIELDS.stream().map(peak::get),
                                    Stream.of(names.getOrDefault(description + peak.get("RetTime"), "")))
                            .toList()));
            run.add(
                    "",
                    description.isEmpty() ? "signal" : description.replaceFirst(",$", ""),
                    name -> section.read(named));
        }
        return run.onePerSample(source.name(), reading);
    }

    private static Signal signal(XMLStreamReader xml) throws XMLStreamException {
        Signal signal = new Signal(new HashMap<>(), new ArrayList<>());
        while (Xml.nextWithin(xml, "Signal")) {
            if (xml.getLocalName().equals("IntegrationResults")) {
                signal.peaks.add(fields(xml));
            } else if (xml.getLocalName().matches("Description|XUnits")) {
                signal.titles.put(xml.getLocalName(), xml.getElementText().strip());
            }
        }
        return signal;
    }

    private static Fields fields(XMLStreamReader xml) throws XMLStreamException {
        Fields fields = new Fields(xml.getLocation().getLineNumber() - 1, new HashMap<>());
        String element = xml.getLocalName();
        while (Xml.nextWithin(xml, element)) {
            if (FIELDS.contains(xml.getLocalName()) || xml.getLocalName().matches("SignalDesc|MeasRetTime|Name")) {
                fields.texts.put(xml.getLocalName(), xml.getElementText().strip());
            }
        }
        return fields;
    }
}
