package org.gcaligner.io.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Opens XML for streaming. No DTD is read, so no entity is ever resolved. */
public final class Xml {
    private Xml() {}

    /** Takes a stream that can be marked, and the encoding of text without a byte-order mark. Decoding here spares the parser's own complaints on standard error. */
    public static XMLStreamReader open(InputStream in, Charset usual) throws IOException, XMLStreamException {
        in.mark(3);
        int first = in.read();
        if (first == 0xEF) {
            in.skipNBytes(2);
        } else {
            in.reset();
        }
        return open(new InputStreamReader(in, first >= 0xFE ? StandardCharsets.UTF_16 : usual));
    }

    public static XMLStreamReader open(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(text);
    }

    /** In any namespace. */
    public static String attribute(XMLStreamReader xml, String name, String fallback) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), fallback);
    }

    /** Moves to the next element that starts before the named one ends, if there is one. */
    public static boolean nextWithin(XMLStreamReader xml, String element) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(element)) {
                return false;
            }
        }
        return true;
    }

    /** Such as " at line 7"; empty if the parser does not say. */
    public static String place(XMLStreamException damage) {
        return damage.getLocation() == null
                ? ""
                : " at line " + damage.getLocation().getLineNumber();
    }
}
