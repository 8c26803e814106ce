package org.gcaligner.io.internal.workbooks;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Xml;

/** Office Open XML workbooks, transitional or strict: names are matched without their namespaces. */
final class Xlsx {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private interface ElementReader {
        void read(XMLStreamReader xml) throws XMLStreamException;
    }

    private record Relation(String type, String part) {}

    private record Listed(String name, String id, boolean hidden) {}

    private final ZipFile zip;
    private final Workbook book;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private int row;
    private int column;

    private Xlsx(ZipFile zip, Workbook book) {
        this.zip = zip;
        this.book = book;
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
    }

    static void read(byte[] bytes, Workbook book) throws IOException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            new Xlsx(zip, book).readSheets();
        }
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    private void readSheets() throws IOException, XMLStreamException {
        String main = partOfType(relations(""), "officeDocument").orElse("xl/workbook.xml");
        if (!main.endsWith(".xml") || main.matches("(word|ppt)/.*")) {
            throw notAWorkbook();
        }
        requireModestSize();
        Map<String, Relation> relations = relations(main);
        List<Listed> listed = new ArrayList<>();
        if (!parts.containsKey(main)) {
            throw notAWorkbook();
        }
        parse(main, xml -> {
            if (xml.getLocalName().equals("sheet")) {
                listed.add(new Listed(
                        Xml.attribute(xml, "name", ""),
                        Xml.attribute(xml, "id", ""),
                        !Xml.attribute(xml, "state", "visible").equals("visible")));
            } else if (xml.getLocalName().equals("workbookPr")
                    && Xml.attribute(xml, "date1904", "").matches("1|true")) {
                book.countDatesFrom1904(true);
            }
        });
        readShared(
                partOfType(relations, "sharedStrings").orElse("xl/sharedstrings.xml"),
                partOfType(relations, "styles").orElse(""));
        for (Listed sheet : listed) {
            Relation relation = relations.get(sheet.id);
            // A macro sheet has no part.
            if (!sheet.id.isEmpty()) {
                row = -1;
                parse(relation == null ? sheet.name : relation.part, this::readRowOrCell);
            }
            book.endSheet(sheet.name, sheet.hidden);
        }
    }

    private NoTableException notAWorkbook() {
        return new NoTableException(
                book.source() + ": this archive is no .xlsx workbook. Unpack it, or save the table as .xlsx.");
    }

    /** Unpacks and counts the cells without keeping anything, because the sizes that an archive declares can be false. */
    private void requireModestSize() throws IOException {
        long unpacked = 0;
        long cells = 0;
        int lastBytes = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : parts.values()) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
                    unpacked += length;
                    for (int i = 0; i < length; i++) {
                        lastBytes = (lastBytes << 8 | (buffer[i] & 0xFF)) & 0xFFFFFF;
                        cells += lastBytes == ('<' << 16 | 'c' << 8 | ' ')
                                        || lastBytes == ('<' << 16 | 'c' << 8 | '>')
                                        || lastBytes == (':' << 16 | 'c' << 8 | ' ')
                                ? 1
                                : 0;
                    }
                    Limits.requireCells(book.source(), cells);
                    Limits.requireBytes(book.source(), "the unpacked workbook", unpacked, Limits.UNPACKED_BYTES);
                }
            }
        }
    }

    private Map<String, Relation> relations(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        if (parts.containsKey(list)) {
            parse(list, xml -> {
                String target = Xml.attribute(xml, "Target", "");
                relations.put(
                        Xml.attribute(xml, "Id", ""),
                        new Relation(
                                Xml.attribute(xml, "Type", ""),
                                key(target.startsWith("/") ? target : folder + target)
                                        .replaceAll("(?<![^/])\\./", "")
                                        .replaceAll("[^/]+/\\.\\./", "")));
            });
        }
        return relations;
    }

    private static Optional<String> partOfType(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type.endsWith("/" + type))
                .map(Relation::part)
                .findFirst();
    }

    private void parse(String part, ElementReader reader) throws IOException, XMLStreamException {
        if (!parts.containsKey(part)) {
            throw new IOException("its part '" + part + "' is missing");
        }
        try (InputStream in = new BufferedInputStream(zip.getInputStream(parts.get(part)))) {
            XMLStreamReader xml = Xml.open(in, StandardCharsets.UTF_8);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    reader.read(xml);
                }
            }
        }
    }

    private void readShared(String stringsPart, String stylesPart) throws IOException, XMLStreamException {
        if (parts.containsKey(stringsPart)) {
            parse(stringsPart, xml -> {
                if (xml.getLocalName().equals("si")) {
                    strings.add(richText(xml));
                    Limits.requireCells(book.source(), strings.size());
                }
            });
        }
        Map<String, String> formats = new HashMap<>();
        if (parts.containsKey(stylesPart)) {
            parse(stylesPart, xml -> {
                if (xml.getLocalName().equals("numFmt")) {
                    formats.putIfAbsent(Xml.attribute(xml, "numFmtId", ""), Xml.attribute(xml, "formatCode", ""));
                } else if (xml.getLocalName().equals("cellXfs")) {
                    while (Xml.nextWithin(xml, "cellXfs")) {
                        if (xml.getLocalName().equals("xf")) {
                            String id = Xml.attribute(xml, "numFmtId", "0");
                            dateStyles.add(Workbook.isDate(Integer.parseInt(id), formats.get(id)));
                        }
                    }
                }
            });
        }
    }

    /** Without the phonetic guides that East Asian text may have. */
    private static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (Xml.nextWithin(xml, element)) {
            phonetic |= xml.getLocalName().equals("rPh");
            if (xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return unescaped(text.toString());
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readRowOrCell(XMLStreamReader xml) throws XMLStreamException {
        if (xml.getLocalName().equals("row")) {
            String number = Xml.attribute(xml, "r", "");
            row = number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1;
            column = -1;
        } else if (xml.getLocalName().equals("c")) {
            String place = Xml.attribute(xml, "r", "");
            int letters = 0;
            for (int i = 0; i < Math.min(4, place.length()) && place.charAt(i) >= 'A'; i++) {
                letters = 26 * letters + (place.charAt(i) & 31);
            }
            column = letters == 0 ? column + 1 : letters - 1;
            book.set(row, column, cell(xml));
        }
    }

    private Object cell(XMLStreamReader xml) throws XMLStreamException {
        String type = Xml.attribute(xml, "t", "n");
        int style = Integer.parseInt(Xml.attribute(xml, "s", "0"));
        String formula = "";
        String value = "";
        boolean stored = false;
        while (Xml.nextWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "f" -> formula = "=" + xml.getElementText();
                case "is" -> value = richText(xml);
                case "v" -> {
                    value = xml.getElementText();
                    stored = true;
                }
                default -> {}
            }
        }
        if (value.isBlank()) {
            // The formula stands in for a value that was never computed, so that it is refused where a number is
            // needed.
            return stored && type.equals("str") ? "" : formula;
        }
        return switch (type) {
            case "n" -> book.number(Double.parseDouble(value), style < dateStyles.size() && dateStyles.get(style));
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "str" -> unescaped(value);
            case "b" -> String.valueOf(value.equals("1"));
            default -> value;
        };
    }
}
