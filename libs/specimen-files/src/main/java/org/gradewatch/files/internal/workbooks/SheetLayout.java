package org.gradewatch.files.internal.workbooks;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.gradewatch.files.FileLimits;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.ParserLimits;

/**
 * What the parser does not tell of a sheet.
 *
 * @param merged the ranges that are merged over several rows, from the top
 */
record SheetLayout(List<CellRangeAddress> merged, BitSet hiddenColumns) {
    /** @param marked the parts that may have merged cells or hidden columns; the others are not parsed again */
    static SheetLayout of(Content content, String relationshipId, Set<String> marked)
            throws IOException, XMLStreamException {
        var layout = new SheetLayout(new ArrayList<>(), new BitSet());
        if (marked.isEmpty()) {
            return layout;
        }
        try (ZipFile zip = WorkbookPackage.open(content)) {
            String target = targetOf(zip, relationshipId);
            for (String name : marked) {
                if (!target.isEmpty() && ("/" + name).endsWith(target.startsWith("/") ? target : "/" + target)) {
                    visit(zip, zip.getEntry(name), layout::take);
                }
            }
        }
        layout.merged.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
        return layout;
    }

    private static String targetOf(ZipFile zip, String relationshipId) throws IOException, XMLStreamException {
        List<String> targets = new ArrayList<>();
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            if (part.getName().matches(".*workbook\\d*\\.xml\\.rels")) {
                visit(zip, part, element -> {
                    if (attribute(element, "Id").equals(relationshipId)) {
                        targets.add(attribute(element, "Target"));
                    }
                });
            }
        }
        return targets.isEmpty() ? "" : targets.get(0);
    }

    private void take(XMLStreamReader element) {
        if (element.getLocalName().equals("mergeCell")) {
            CellRangeAddress range = CellRangeAddress.valueOf(attribute(element, "ref"));
            if (range.getLastRow() > range.getFirstRow() && range.getFirstColumn() < ParserLimits.COLUMNS) {
                merged.add(range);
            }
            if (merged.size() > FileLimits.ROWS) {
                throw ParserLimits.exceeded("a sheet", FileLimits.ROWS, "merged ranges");
            }
        } else if (element.getLocalName().equals("col")
                && attribute(element, "hidden").matches("1|true")) {
            int last = Math.min(Integer.parseInt(attribute(element, "max")), ParserLimits.COLUMNS);
            hiddenColumns.set(Math.min(Integer.parseInt(attribute(element, "min")) - 1, last), last);
        }
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.toString(element.getAttributeValue(null, name), "");
    }

    private static void visit(ZipFile zip, ZipArchiveEntry part, Consumer<XMLStreamReader> visitor)
            throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = zip.getInputStream(part)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.accept(xml);
                }
            }
        }
    }
}
