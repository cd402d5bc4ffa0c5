package org.hfsworkbench.io.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/** The layouts that an instance can come in. */
@Internal
public enum Format {
    AUTO,
    JSON,
    TABLES,
    TAILLARD,
    SDST,
    HYBRID,
    CARLIER,
    NADERI,
    JOBSHOP,
    FJSP;

    private static final Pattern NADERI_START =
            Pattern.compile("\\{\\s*\"((jobs|stages)\"\\s*:\\s*\\d|(machines|processing_times|setup_times)\")");
    private static final Pattern NUMBERS_START =
            Pattern.compile("(?i)[\\h\\s]*(number\\s+of\\s+jobs|-?\\d+(\\h+\\S+)*\\h*(\\R|$))");

    /** Goes by the content. The text layouts come back as {@code AUTO}: their reader tells them apart. */
    public static Format recognise(Path file) {
        if (Files.isDirectory(file)) {
            return TABLES;
        }
        String start = TextFile.beginning(file);
        if (start.isEmpty()) {
            throw new InputException(file + ": the file is empty; give an instance");
        } else if (NADERI_START.matcher(start).lookingAt()) {
            return NADERI;
        } else if (start.startsWith("{") || TextFile.extension(file).equals("json")) {
            return JSON;
        }
        boolean table = Set.of("csv", "tsv", "xlsx").contains(TextFile.extension(file));
        String uncommented = start.replaceFirst("^(#.*\\R){1,50}", "");
        return !table
                        && NUMBERS_START
                                .matcher(uncommented.substring(0, Math.min(200, uncommented.length())))
                                .lookingAt()
                ? AUTO
                : TABLES;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
