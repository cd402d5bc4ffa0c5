package org.hfsworkbench.io.file;

import org.hfsworkbench.problem.Internal;

/** The program's version, as the build wrote it. */
@Internal
public final class Version {
    private Version() {}

    public static String current() {
        return Resources.text(Version.class, "version.txt").strip();
    }
}
