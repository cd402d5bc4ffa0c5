package org.hfsworkbench.exact.milp;

import java.io.Reader;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hfsworkbench.exact.NoScheduleException;
import org.hfsworkbench.problem.InputException;

/** The variables of a CPLEX solution in XML. Of a pool, the first solution counts: that is the incumbent. */
final class CplexXml {
    private static final Pattern NO_SOLUTION = Pattern.compile("(?i).*(infeasible|unbounded|no integer solution).*");

    private CplexXml() {}

    /** Passes on each variable's name and value. */
    static void read(Reader in, BiConsumer<String, String> variables) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext() && !(xml.isEndElement() && xml.getLocalName().equals("CPLEXSolution"))) {
                try {
                    readEvent(xml, variables);
                } catch (InputException e) {
                    throw e.at("line " + xml.getLocation().getLineNumber());
                }
            }
        } catch (XMLStreamException e) {
            throw new InputException(
                    (e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ")
                            + "the XML is damaged or cut off; have CPLEX write the file again",
                    e);
        }
    }

    private static void readEvent(XMLStreamReader xml, BiConsumer<String, String> variables) throws XMLStreamException {
        if (xml.next() == XMLStreamConstants.DTD) {
            throw new InputException("CPLEX writes no DOCTYPE, and none is read; remove it");
        }
        String element = xml.isStartElement() ? xml.getLocalName() : "";
        if (element.equals("variable")) {
            variables.accept(attribute(xml, "name"), attribute(xml, "value"));
        } else if (element.equals("header")
                && NO_SOLUTION.matcher(attribute(xml, "solutionStatusString")).matches()) {
            throw new NoScheduleException("the file holds no integer solution; the solver reports: "
                    + attribute(xml, "solutionStatusString"));
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
