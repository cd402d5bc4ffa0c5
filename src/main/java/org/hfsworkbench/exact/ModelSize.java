package org.hfsworkbench.exact;

import java.util.Locale;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/** Refuses an exact model that is too large, before it is built. */
@Internal
public final class ModelSize {
    private static final long HEAP_BYTES_PER_PART = 400;

    private ModelSize() {}

    public static void require(long count, long limit, String parts) {
        long fitsHeap = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_PART;
        if (count > Math.min(limit, fitsHeap)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the exact model would have about %,d %s, and the limit is %,d%s; use --solver ga or auto for a shop of this size",
                    count,
                    parts,
                    Math.min(limit, fitsHeap),
                    fitsHeap < limit ? " with this much memory" : ""));
        }
    }
}
