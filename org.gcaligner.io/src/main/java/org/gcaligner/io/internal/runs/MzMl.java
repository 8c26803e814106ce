package org.gcaligner.io.internal.runs;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gcaligner.io.internal.cells.Xml;
import org.gcaligner.io.internal.netcdf.Damage;

/** mzML, which says everything through terms of the PSI-MS vocabulary. */
final class MzMl {
    private static final String MS_LEVEL = "MS:1000511";
    private static final String MS1_SPECTRUM = "MS:1000579";
    private static final String START_TIME = "MS:1000016";
    private static final String MZ_ARRAY = "MS:1000514";
    private static final String INTENSITY_ARRAY = "MS:1000515";
    private static final String SIM_SPECTRUM = "MS:1000582";
    private static final Map<String, String> UNITS = Map.of(
            "UO:0000010",
            "second",
            "MS:1000039",
            "second",
            "UO:0000031",
            "minute",
            "MS:1000038",
            "minute",
            "UO:0000028",
            "millisecond",
            "UO:0000032",
            "hour");
    private static final Map<String, Binary.Type> TYPES = Map.of(
            "MS:1000521",
            Binary.Type.FLOAT_32,
            "MS:1000523",
            Binary.Type.FLOAT_64,
            "MS:1000519",
            Binary.Type.INT_32,
            "MS:1000522",
            Binary.Type.INT_64);
    private static final Map<String, Numpress> NUMPRESS = Map.of(
            "MS:1002312",
            Numpress.LINEAR,
            "MS:1002313",
            Numpress.INTEGER,
            "MS:1002314",
            Numpress.LOGGED,
            "MS:1002746",
            Numpress.LINEAR,
            "MS:1002747",
            Numpress.INTEGER,
            "MS:1002748",
            Numpress.LOGGED);
    private static final Set<String> ZLIB = Set.of("MS:1000574", "MS:1002746", "MS:1002747", "MS:1002748");
    private static final String UNCOMPRESSED = "MS:1000576";

    private record Term(String name, String value, String unit) {}

    private final XMLStreamReader xml;
    private final Scans scans;
    private final Map<String, Map<String, Term>> groups = new HashMap<>();
    private final Map<String, double[]> arrays = new HashMap<>();
    private Map<String, Term> spectrum = new TreeMap<>();
    /** Where terms go: to a group, a spectrum or an array. */
    private Map<String, Term> terms = new TreeMap<>();

    private int points;
    private int arrayPoints;

    MzMl(XMLStreamReader xml, Scans scans) {
        this.xml = xml;
        this.scans = scans;
    }

    void read() throws XMLStreamException, IOException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(xml.getLocalName());
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("spectrum")) {
                endSpectrum();
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("referenceableParamGroup")) {
                terms = new TreeMap<>();
            }
        }
    }

    private void start(String element) throws XMLStreamException, IOException {
        switch (element) {
            case "referenceableParamGroup" -> terms = groups.computeIfAbsent(attribute("id"), id -> new TreeMap<>());
            case "referenceableParamGroupRef" ->
                terms.putAll(Map.copyOf(groups.getOrDefault(attribute("ref"), Map.of())));
            case "cvParam" ->
                terms.putIfAbsent(attribute("accession"), new Term(attribute("name"), attribute("value"), unit()));
            case "binaryDataArray" -> {
                terms = new TreeMap<>();
                arrayPoints = Integer.parseInt(Xml.attribute(xml, "arrayLength", "" + points));
            }
            case "spectrum" -> {
                spectrum = new TreeMap<>();
                terms = spectrum;
                points = Integer.parseInt(Xml.attribute(xml, "defaultArrayLength", "-1"));
            }
            case "binary" -> {
                if (isMs1() && (terms.containsKey(MZ_ARRAY) || terms.containsKey(INTENSITY_ARRAY))) {
                    points = terms.containsKey(MZ_ARRAY) ? arrayPoints : points;
                    arrays.put(terms.containsKey(MZ_ARRAY) ? MZ_ARRAY : INTENSITY_ARRAY, decode(xml.getElementText()));
                }
            }
            default -> {}
        }
    }

    private String unit() {
        return UNITS.getOrDefault(
                attribute("unitAccession"), Xml.attribute(xml, "unitName", attribute("unitAccession")));
    }

    private String attribute(String name) {
        return Xml.attribute(xml, name, "");
    }

    private boolean isMs1() {
        Term level = spectrum.get(MS_LEVEL);
        return level == null
                ? spectrum.containsKey(MS1_SPECTRUM) || spectrum.containsKey(SIM_SPECTRUM)
                : level.value.equals("1");
    }

    private double[] decode(String text) throws IOException {
        for (Map.Entry<String, Term> term : terms.entrySet()) {
            boolean known = ZLIB.contains(term.getKey())
                    || NUMPRESS.containsKey(term.getKey())
                    || term.getKey().equals(UNCOMPRESSED);
            if (!known && term.getValue().name.contains("compression")) {
                throw new Damage("it uses " + term.getValue().name + ", which is not supported");
            }
        }
        byte[] bytes = Binary.decode(text, terms.keySet().stream().anyMatch(ZLIB::contains));
        Optional<Numpress> numpress = first(NUMPRESS);
        if (numpress.isPresent()) {
            return numpress.get().decode(bytes);
        }
        return Binary.numbers(
                bytes,
                first(TYPES)
                        .orElseThrow(() -> new Damage("the array at line "
                                + xml.getLocation().getLineNumber() + " does not state its precision")),
                ByteOrder.LITTLE_ENDIAN);
    }

    private <T> Optional<T> first(Map<String, T> meanings) {
        return terms.keySet().stream()
                .map(meanings::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private void endSpectrum() throws Damage {
        if (isMs1()) {
            Term time = spectrum.get(START_TIME);
            double[] mz = arrays.getOrDefault(MZ_ARRAY, new double[0]);
            if (points >= 0 && mz.length != points) {
                throw new Damage(
                        "the spectrum that ends at line " + xml.getLocation().getLineNumber() + " announces " + points
                                + " points but holds " + mz.length);
            }
            scans.add(
                    time == null ? Double.NaN : Double.parseDouble(time.value) * Scans.seconds(time.unit),
                    spectrum.containsKey(SIM_SPECTRUM),
                    mz,
                    arrays.getOrDefault(INTENSITY_ARRAY, new double[0]));
        }
        spectrum = new TreeMap<>();
        arrays.clear();
    }
}
