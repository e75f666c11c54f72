package org.modewright.importer.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.modewright.core.task.Cancellation;
import org.modewright.importer.source.Sheet.Row;

/**
 * Reads the text of the cells of an XLSX file (ECMA-376), with the JDK's ZIP and XML readers. Only
 * text is wanted, which does not justify the many megabytes of a spreadsheet library.
 */
final class Workbook {
  private static final String DAMAGED = "The workbook is damaged. Save it again, or as CSV.";
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  /** Spreadsheets show so many digits, and store the rest of the binary fraction. */
  private static final MathContext SHOWN = new MathContext(15);

  private final ZipFile zip;
  private final Cancellation cancellation;
  private final List<String> shared = new ArrayList<>();

  /** Bytes unpacked and characters of cells, since both can be far more than the file has. */
  private long size;

  private int rowCount;

  private Workbook(ZipFile zip, Cancellation cancellation) {
    this.zip = zip;
    this.cancellation = cancellation;
  }

  static List<Sheet> sheets(Path file, Cancellation cancellation)
      throws IOException, ImportException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("xl/workbook.xml") == null) {
        throw new ImportException("This is not an XLSX workbook. Save the table as XLSX or CSV.");
      }
      return new Workbook(zip, cancellation).sheets();
    } catch (ZipException | XMLStreamException | IllegalArgumentException e) {
      throw new ImportException(DAMAGED);
    }
  }

  private List<Sheet> sheets() throws IOException, XMLStreamException, ImportException {
    Map<String, String> parts = new HashMap<>();
    for (XMLStreamReader xml = open("xl/_rels/workbook.xml.rels"); find(xml, "Relationship"); ) {
      String target = attribute(xml, "Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      parts.put(attribute(xml, "Id"), part);
      if (attribute(xml, "Type").endsWith("/sharedStrings")) {
        for (XMLStreamReader strings = open(part); find(strings, "si"); ) {
          shared.add(text(strings));
        }
      }
    }
    Map<String, String> named = new LinkedHashMap<>();
    for (XMLStreamReader xml = open("xl/workbook.xml"); find(xml, "sheet"); ) {
      named.put(attribute(xml, "name"), parts.getOrDefault(attribute(xml, "id"), ""));
    }
    List<Sheet> sheets = new ArrayList<>();
    for (Map.Entry<String, String> sheet : named.entrySet()) {
      sheets.add(new Sheet(sheet.getKey(), rows(open(sheet.getValue())), Optional.empty()));
    }
    return sheets;
  }

  private List<Row> rows(XMLStreamReader xml) throws XMLStreamException, ImportException {
    List<Row> rows = new ArrayList<>();
    for (int number = 0; find(xml, "row"); ) {
      String given = attribute(xml, "r");
      number = given.isEmpty() ? number + 1 : Integer.parseInt(given);
      List<String> cells = new ArrayList<>();
      for (int column = -1; xml.nextTag() == XMLStreamConstants.START_ELEMENT; ) {
        column = column(attribute(xml, "r"), column + 1);
        String value = Sheet.trimmed(value(attribute(xml, "t"), text(xml)));
        if (!value.isEmpty()) {
          if (column >= Sheet.WIDEST) {
            throw new ImportException("A row may have at most " + Sheet.WIDEST + " cells.");
          }
          grow(value.length());
          while (cells.size() <= column) {
            cells.add("");
          }
          cells.set(column, value);
        }
      }
      if (!cells.isEmpty()) {
        rows.add(new Row(number, cells));
        Sources.checkCount(++rowCount);
      }
    }
    return rows;
  }

  /** The column of a reference such as {@code AB12}, from 0. */
  private static int column(String reference, int otherwise) {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column == 0 ? otherwise : column - 1;
  }

  private String value(String type, String stored) throws ImportException {
    if (type.equals("s") && !stored.isEmpty()) {
      int index = Integer.parseInt(stored.strip());
      if (index < 0 || index >= shared.size()) {
        throw new ImportException(DAMAGED);
      }
      return shared.get(index);
    }
    if ((type.isEmpty() || type.equals("n")) && stored.matches("-?[0-9]{1,20}\\.[0-9]{1,30}")) {
      return new BigDecimal(stored, SHOWN).stripTrailingZeros().toPlainString();
    }
    return type.equals("b") ? (stored.equals("1") ? "TRUE" : "FALSE") : stored;
  }

  /** The values and runs of text in the current element, without formulas and phonetic guides. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        phonetic |= name.equals("rPh");
        if ((name.equals("t") || name.equals("v")) && !phonetic) {
          text.append(xml.getElementText());
        } else {
          depth++;
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        phonetic &= !xml.getLocalName().equals("rPh");
        depth--;
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private boolean find(XMLStreamReader xml, String element) throws XMLStreamException {
    cancellation.check();
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(element)) {
        return true;
      }
    }
    return false;
  }

  /** In any namespace, of which the format has two sets; empty if it is absent. */
  private static String attribute(XMLStreamReader xml, String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  private XMLStreamReader open(String part)
      throws IOException, XMLStreamException, ImportException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new ImportException(DAMAGED);
    }
    byte[] bytes;
    try (InputStream stream = zip.getInputStream(entry)) {
      bytes = stream.readNBytes(Sources.MOST_BYTES + 1);
    }
    grow(bytes.length);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
  }

  private void grow(int more) throws ImportException {
    size += more;
    if (size > Sources.MOST_BYTES) {
      throw new ImportException(
          "A workbook may have at most "
              + Sources.MOST_MEGABYTES
              + " MB once unpacked. Save the sheet with the requirements alone.");
    }
  }
}
