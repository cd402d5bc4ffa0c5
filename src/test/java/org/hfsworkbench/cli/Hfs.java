package org.hfsworkbench.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.hfsworkbench.testing.Exit;

/** Runs the command line inside the test's JVM. */
public final class Hfs {
    private Hfs() {}

    /** Splits the line at spaces, and puts the values in place of each {@code {}}. */
    public static Exit run(String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        String[] args = Arrays.stream(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.contains("{}") ? word.replace("{}", next.next().toString()) : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new Console(new PrintWriter(out), new PrintWriter(err), false), args);
        return new Exit(code, out.toString(), err.toString());
    }
}
