package org.gcaligner.io.internal.runs;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Stream;
import org.gcaligner.core.Text;

/** Writes MS1 scans as mzML 1.1, one at a time. */
// The templates read best apart from the code that fills them.
@SuppressWarnings("InlineFormatString")
public final class MzMlWriter {
    private static final String START = """
<?xml version="1.0" encoding="UTF-8"?>
<mzML xmlns="http://psi.hupo.org/ms/mzml" version="1.1.0">
<cvList count="2">
<cv id="MS" fullName="Proteomics Standards Initiative Mass Spectrometry Ontology" URI="http://purl.obolibrary.org/obo/ms.obo"/>
<cv id="UO" fullName="Unit Ontology" URI="http://purl.obolibrary.org/obo/uo.obo"/>
</cvList>
<fileDescription><fileContent><cvParam cvRef="MS" accession="MS:1000579" name="MS1 spectrum"/></fileContent></fileDescription>
<softwareList count="1"><software id="gcaligner" version="1">
<cvParam cvRef="MS" accession="MS:1000799" name="custom unreleased software tool" value="GCAligner"/>
</software></softwareList>
<instrumentConfigurationList count="1"><instrumentConfiguration id="instrument">
<cvParam cvRef="MS" accession="MS:1000031" name="instrument model"/>
</instrumentConfiguration></instrumentConfigurationList>
<dataProcessingList count="1"><dataProcessing id="warping"><processingMethod order="1" softwareRef="gcaligner">
<cvParam cvRef="MS" accession="MS:1000745" name="retention time alignment"/>
</processingMethod></dataProcessing></dataProcessingList>
<run id="run" defaultInstrumentConfigurationRef="instrument">
<spectrumList count="%d" defaultDataProcessingRef="warping">
""";
    private static final String SCAN = """
<spectrum index="%d" id="scan=%d" defaultArrayLength="%d">
<cvParam cvRef="MS" accession="MS:1000511" name="ms level" value="1"/>
<cvParam cvRef="MS" accession="MS:1000579" name="MS1 spectrum"/>
%s<scanList count="1"><cvParam cvRef="MS" accession="MS:1000795" name="no combination"/><scan>
<cvParam cvRef="MS" accession="MS:1000016" name="scan start time" value="%s" unitCvRef="UO" unitAccession="UO:0000010" unitName="second"/>
</scan></scanList>
<binaryDataArrayList count="2">
%s%s</binaryDataArrayList>
</spectrum>
""";
    private static final String ARRAY = """
<binaryDataArray encodedLength="%d">
<cvParam cvRef="MS" accession="MS:1000523" name="64-bit float"/>
<cvParam cvRef="MS" accession="MS:1000576" name="no compression"/>
<cvParam cvRef="MS" accession="%s" name="%s" %s/>
<binary>%s</binary>
</binaryDataArray>
""";

    private final OutputStream out;
    private final String kind;
    private int written;

    /** Takes the start of the file that the scans come from, which says whether they are centroids, and their polarity. */
    public MzMlWriter(OutputStream out, int scans, String sourceStart) {
        boolean profile = Stream.of("centroided=\"0\"", "MS:1000128", "Continuum Mass Spectrum")
                .anyMatch(sourceStart::contains);
        boolean negative =
                Stream.of("polarity=\"-\"", "MS:1000129", "Negative Polarity").anyMatch(sourceStart::contains);
        boolean positive =
                Stream.of("polarity=\"+\"", "MS:1000130", "Positive Polarity").anyMatch(sourceStart::contains);
        kind = (profile ? term("MS:1000128", "profile spectrum") : term("MS:1000127", "centroid spectrum"))
                + (negative == positive
                        ? ""
                        : negative ? term("MS:1000129", "negative scan") : term("MS:1000130", "positive scan"));
        this.out = out;
        write(String.format(Locale.ROOT, START, scans));
    }

    public void add(double seconds, double[] mz, double[] intensities) {
        write(String.format(
                Locale.ROOT,
                SCAN,
                written,
                ++written,
                mz.length,
                kind,
                Text.number(Text.round(seconds, 10)),
                array("MS:1000514", "m/z array", unit("MS:1000040", "m/z"), mz),
                array("MS:1000515", "intensity array", unit("MS:1000131", "number of detector counts"), intensities)));
    }

    public void finish() {
        write("</spectrumList>\n</run>\n</mzML>\n");
    }

    private static String array(String accession, String name, String unit, double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        String text = Base64.getEncoder().encodeToString(bytes.array());
        return String.format(Locale.ROOT, ARRAY, text.length(), accession, name, unit, text);
    }

    private static String term(String accession, String name) {
        return "<cvParam cvRef=\"MS\" accession=\"" + accession + "\" name=\"" + name + "\"/>\n";
    }

    private static String unit(String accession, String name) {
        return "unitCvRef=\"MS\" unitAccession=\"" + accession + "\" unitName=\"" + name + "\"";
    }

    private void write(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
