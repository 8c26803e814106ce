package org.gcaligner.io.internal.runs;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gcaligner.io.internal.cells.Xml;
import org.gcaligner.io.internal.netcdf.Damage;

/** mzXML, whose scans hold pairs of m/z and intensity, and may hold further scans. */
final class MzXml {
    private static final Pattern DURATION =
            Pattern.compile("(-?)P(?:0+Y)?(?:0+M)?(?:(\\d+)D)?T(?:([\\d.]+)H)?(?:([\\d.]+)M)?(?:([\\d.eE+-]+)S)?");
    private static final List<Integer> SECONDS_PER_FIELD = List.of(86_400, 3600, 60, 1);

    private MzXml() {}

    static void read(XMLStreamReader xml, Scans scans) throws XMLStreamException, IOException {
        boolean wanted = false;
        boolean sim = false;
        double seconds = Double.NaN;
        int count = 0;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (xml.getLocalName().equals("scan")) {
                wanted = Xml.attribute(xml, "msLevel", "1").equals("1");
                sim = Xml.attribute(xml, "scanType", "").equalsIgnoreCase("SIM");
                String time = Xml.attribute(xml, "retentionTime", "");
                seconds = time.isEmpty() ? Double.NaN : seconds(time);
                count = Integer.parseInt(Xml.attribute(xml, "peaksCount", "-1"));
            } else if (wanted && xml.getLocalName().equals("peaks")) {
                double[] pairs = pairs(xml, count);
                scans.add(seconds, sim, every(pairs, 0), every(pairs, 1));
            }
        }
    }

    private static double seconds(String duration) throws Damage {
        Matcher fields = DURATION.matcher(duration.strip());
        if (!fields.matches()) {
            throw new Damage("the time '" + duration + "' is no duration such as PT61.5S");
        }
        double seconds = 0;
        for (int i = 0; i < SECONDS_PER_FIELD.size(); i++) {
            seconds += fields.group(i + 2) == null
                    ? 0
                    : SECONDS_PER_FIELD.get(i) * Double.parseDouble(fields.group(i + 2));
        }
        return fields.group(1).isEmpty() ? seconds : -seconds;
    }

    private static double[] pairs(XMLStreamReader xml, int count) throws XMLStreamException, IOException {
        String content = Xml.attribute(xml, "contentType", Xml.attribute(xml, "pairOrder", "m/z-int"));
        String compression = Xml.attribute(xml, "compressionType", "none");
        if (!content.equals("m/z-int") || !Set.of("none", "zlib").contains(compression)) {
            throw new Damage("its peaks are stored as '" + content + "' with the compression '" + compression
                    + "', which is not supported");
        }
        Binary.Type type =
                Xml.attribute(xml, "precision", "32").equals("64") ? Binary.Type.FLOAT_64 : Binary.Type.FLOAT_32;
        String text = xml.getElementText();
        // Writers put one pair of zeros in an empty scan.
        double[] pairs = count == 0
                ? new double[0]
                : Binary.numbers(Binary.decode(text, compression.equals("zlib")), type, ByteOrder.BIG_ENDIAN);
        if (pairs.length % 2 != 0 || (count > 0 && pairs.length != 2L * count)) {
            throw new Damage("the scan at line " + xml.getLocation().getLineNumber() + " announces " + count
                    + " points but holds " + pairs.length / 2);
        }
        return pairs;
    }

    private static double[] every(double[] pairs, int first) {
        return IntStream.range(0, pairs.length / 2)
                .mapToDouble(i -> pairs[2 * i + first])
                .toArray();
    }
}
