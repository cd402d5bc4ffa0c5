package org.hfsworkbench.report;

import com.samskivert.mustache.Mustache;
import org.hfsworkbench.io.file.Resources;

/** Fills the templates beside this class. Every value is escaped unless the template asks for it raw. */
final class Templates {
    private Templates() {}

    /** HTML or SVG. */
    static String markup(String name, Object values) {
        return Mustache.compiler()
                .withEscaper(Templates::escapeMarkup)
                .emptyStringIsFalse(true)
                .withFormatter(value -> value instanceof Double number
                        ? Double.toString(Math.rint(number * 100) / 100).replaceFirst("\\.0$", "")
                        : String.valueOf(value))
                .compile(resource(name + ".mustache"))
                .execute(values);
    }

    static String resource(String name) {
        return Resources.text(Templates.class, name);
    }

    /** XML cannot hold most control characters at all, not even as references. */
    private static String escapeMarkup(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]", "\uFFFD");
    }
}
