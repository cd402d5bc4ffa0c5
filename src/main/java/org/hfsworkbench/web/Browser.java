package org.hfsworkbench.web;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Asks the desktop to open an address. */
final class Browser {
    private Browser() {}

    /** Returns whether there was a program to ask. */
    static boolean open(URI address) {
        List<String> opener = opener();
        if (opener.isEmpty()) {
            return false;
        }
        try {
            new ProcessBuilder(Stream.concat(opener.stream(), Stream.of(address.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<String> opener() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        if (system.startsWith("windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        } else if (system.startsWith("mac")) {
            return List.of("open");
        } else if (!isOnPath("xdg-open")) {
            return List.of();
        }
        // The browser may become our child, and Ctrl-C goes to all of the terminal's processes unless they have a
        // session of their own.
        return isOnPath("setsid") ? List.of("setsid", "xdg-open") : List.of("xdg-open");
    }

    private static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }
}
