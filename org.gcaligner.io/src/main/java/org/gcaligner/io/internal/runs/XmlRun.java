package org.gcaligner.io.internal.runs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Xml;
import org.gcaligner.io.internal.netcdf.Damage;

/** Streams an XML run to the reader of its dialect.  */
public final class XmlRun {
    private XmlRun() {}

    public static RawRun read(InputStream in, boolean mzXml, Scans scans) throws IOException {
        try {
            // All that is read is ASCII.
            XMLStreamReader xml = Xml.open(in, StandardCharsets.ISO_8859_1);
            if (mzXml) {
                MzXml.read(xml, scans);
            } else {
                new MzMl(xml, scans).read();
            }
        } catch (XMLStreamException e) {
            throw new Damage("the XML is cut off or damaged" + Xml.place(e));
        } catch (IllegalArgumentException e) {
            throw new Damage("a number or an encoded array is damaged (" + Inputs.reason(e) + ")");
        }
        return scans.finish();
    }
}
