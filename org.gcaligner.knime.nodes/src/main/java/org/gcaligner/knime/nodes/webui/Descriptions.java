package org.gcaligner.knime.nodes.webui;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.xml.sax.InputSource;

/** Writes a node's description in the XML that every KNIME reads. */
final class Descriptions {
    private Descriptions() {}

    static NodeDescription of(NodeInfo info, Parameters parameters) {
        boolean source = info.inputs().stream().allMatch(port -> port.kind() != NodeInfo.Kind.TABLE);
        StringBuilder xml = new StringBuilder("<knimeNode xmlns=\"http://knime.org/node/v4.1\" icon=\"" + info.icon()
                + "\" type=\"" + (source ? "Source" : "Manipulator") + "\">");
        xml.append(element("name", info.name()))
                .append(element("shortDescription", info.summary()))
                .append("<fullDescription>")
                .append(element("intro", info.description()));
        parameters.sections().forEach((heading, fields) -> {
            xml.append("<tab name=\"")
                    .append(heading.isEmpty() ? "Options" : heading)
                    .append("\">");
            fields.forEach(field -> xml.append(element("option name=\"" + field.title() + "\"", field.help())));
            xml.append("</tab>");
        });
        xml.append("</fullDescription>")
                .append(element("ports", ports(info.inputs(), "In") + ports(info.outputs(), "Out")));
        if (!info.view().isEmpty()) {
            xml.append(element("views", element("view index=\"0\" name=\"" + info.name() + "\"", info.view())));
        }
        xml.append(element(
                "keywords",
                Stream.concat(Stream.of("GCAligner", "chromatography"), info.keywords().stream())
                        .map(word -> element("keyword", word))
                        .collect(Collectors.joining())));
        try {
            return new NodeDescription41Proxy(NodeDescription.getDocumentBuilderFactory()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml + "</knimeNode>"))));
        } catch (Exception e) {
            throw new IllegalStateException("The description of " + info.name() + " is malformed.", e);
        }
    }

    private static String ports(List<NodeInfo.Port> ports, String direction) {
        StringBuilder xml = new StringBuilder();
        int index = 0;
        for (NodeInfo.Port port : ports) {
            String name = " name=\"" + port.name() + "\"";
            xml.append(element(
                    port.isAdded()
                            ? "dyn" + direction + "Port" + name + " insert-before=\"" + index + "\" group-identifier=\""
                                    + port.name() + "\""
                            : direction.toLowerCase(Locale.ROOT) + "Port" + name + " index=\"" + index++ + "\"",
                    port.description()));
        }
        return xml.toString();
    }

    private static String element(String start, String content) {
        return "<" + start + ">" + content + "</" + start.split(" ", 2)[0] + ">";
    }
}
