package org.hfsworkbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.hfsworkbench.problem.Internal;

/** Fills the templates beside this class. Every value is escaped unless the template asks for it raw. */
@Internal
public final class Templates {
    private Templates() {}

    /** HTML or SVG. */
    static String markup(String name, Object values) {
        return fill(name, values, Templates::escapeMarkup);
    }

    /** A shell script in which every value becomes exactly one word. */
    public static String shell(String name, Object values) {
        return fill(
                name, values, text -> text.matches("[\\w./:,+@%-]+") ? text : "'" + text.replace("'", "'\\''") + "'");
    }

    private static String fill(String name, Object values, Mustache.Escaper escaper) {
        return Mustache.compiler()
                .withEscaper(escaper)
                .emptyStringIsFalse(true)
                .withFormatter(value -> value instanceof Double number
                        ? Double.toString(Math.rint(number * 100) / 100).replaceFirst("\\.0$", "")
                        : String.valueOf(value))
                .compile(resource(name + ".mustache"))
                .execute(values);
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
