package org.hfsworkbench.experiment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/**
 * A program with all that it starts. A child whose parent has ended is no longer its descendant, so the program gets a mark in
 * its environment, which its children inherit and Linux shows.
 */
final class ProcessTree implements AutoCloseable {
    private static final String MARK = "HFS_PROGRAM_RUN";

    /** A process may start another while it is being found. */
    private static final int MOST_ROUNDS = 10;

    final Process root;
    private final String id = UUID.randomUUID().toString();

    ProcessTree(ProcessBuilder builder) throws IOException {
        // The marks of outer runs stay, in case the program is itself a comparison.
        builder.environment().merge(MARK, id, (outer, own) -> outer + " " + own);
        root = builder.start();
    }

    /** Kills them all. */
    @Override
    public void close() {
        List<ProcessHandle> descendants = root.descendants().toList();
        root.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<ProcessHandle> orphans =
                    ProcessHandle.allProcesses().filter(this::isMarked).toList();
            if (orphans.isEmpty()) {
                return;
            }
            orphans.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private boolean isMarked(ProcessHandle process) {
        try {
            return Files.readString(
                            Path.of("/proc", Long.toString(process.pid()), "environ"), StandardCharsets.ISO_8859_1)
                    .contains(id);
        } catch (IOException e) {
            // It has ended, it is another user's, or this is not Linux.
            return false;
        }
    }
}
