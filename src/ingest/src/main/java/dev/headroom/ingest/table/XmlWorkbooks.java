package dev.headroom.ingest.table;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the XML spreadsheets of Excel 2003, which fund providers offer for download under the ending xls. */
final class XmlWorkbooks {
    private static final String NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet";

    /** Some providers leave the ampersands in names as they are. */
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!(amp|lt|gt|quot|apos|#\\d+|#x\\p{XDigit}+);)");

    private static final int MOST_COLUMNS = 16_384;
    private static final int OPENING = 2000;

    private final Path file;
    private final Limits limits = new Limits();
    private final StoredNumbers numbers = new StoredNumbers(false);
    private final Map<String, String> formats = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final BitSet typed = new BitSet();
    private String style = "";
    private int line;
    private int column;
    private int next;

    private XmlWorkbooks(Path file) {
        this.file = file;
    }

    static boolean isOne(String text) {
        String opening = text.substring(0, Math.min(text.length(), OPENING));
        return opening.contains(NAMESPACE) && opening.contains("Workbook") && !opening.contains("<html");
    }

    static List<Sheet> read(Path file, String text, List<String> names) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XmlWorkbooks workbook = new XmlWorkbooks(file);
        try {
            String mended = BARE_AMPERSAND
                    .matcher(text.substring(Math.max(text.indexOf('<'), 0)))
                    .replaceAll("&amp;");
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(mended));
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    workbook.start(xml);
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("Row")) {
                    workbook.endRow();
                }
            }
        } catch (XMLStreamException | NumberFormatException e) {
            throw new BadInputException(file + " is a damaged XML spreadsheet; open it and save it as xlsx or CSV", e);
        }
        return SheetChoice.among(file, workbook.sheets, Sheet::name, sheet -> true, names);
    }

    private void start(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "Style" -> style = attribute(xml, "ID", "");
            case "NumberFormat" ->
                formats.put(style, attribute(xml, "Format", "").replace("Percent", "%"));
            case "Worksheet" -> {
                String name = attribute(xml, "Name", "");
                sheets.add(new Sheet(file + ", sheet '" + name + "'", name, new ArrayList<>()));
                line = 0;
            }
            case "Row" -> line = Integer.parseInt(attribute(xml, "Index", String.valueOf(line + 1)));
            case "Cell" -> {
                column = Integer.parseInt(attribute(xml, "Index", String.valueOf(next + 1))) - 1;
                next = column + 1 + Integer.parseInt(attribute(xml, "MergeAcross", "0"));
                require(column >= 0 && column < MOST_COLUMNS, "%s, row %d: a cell is in no column", file, line);
                style = attribute(xml, "StyleID", "");
            }
            case "Data" -> data(attribute(xml, "Type", "String"), text(xml));
            default -> {}
        }
    }

    /** A cell's comment is a second piece of data in the same column, and is passed over. */
    private void data(String type, String text) {
        if (column >= cells.size()) {
            cells.addAll(Collections.nCopies(column - cells.size(), ""));
            boolean number =
                    type.equals("Number") && Numbers.isSmall(text) && !text.contains(",") && !Numbers.isPercent(text);
            typed.set(column, number);
            cells.add(number ? numbers.text(new BigDecimal(text), 0, formats.get(style)) : text);
        }
    }

    private void endRow() {
        limits.count(file.toString(), cells.size());
        if (!sheets.isEmpty() && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            Sheet sheet = sheets.get(sheets.size() - 1);
            sheet.rows().add(new Row(sheet.source(), line, List.copyOf(cells), (BitSet) typed.clone()));
        }
        cells.clear();
        typed.clear();
        next = 0;
    }

    /** The text of the current element, which may have parts in other fonts. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int depth = 1;
        while (depth > 0) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            text.append(xml.isCharacters() ? xml.getText() : "");
        }
        return Cells.clean(text.toString());
    }

    private static String attribute(XMLStreamReader xml, String name, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(NAMESPACE, name), otherwise);
    }
}
