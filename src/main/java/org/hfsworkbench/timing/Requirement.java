package org.hfsworkbench.timing;

import org.hfsworkbench.problem.Internal;

/**
 * What an operation needs at one work centre, as far as that can hold it up. Each array of needs has a resource and its
 * units in turn. Operations with the same needs share one.
 *
 * @param crew for the setup
 * @param working for the processing, apart from its pauses
 * @param tools from the setup's start to the processing's end
 * @param open by machine of the work centre: when the processing can go on
 * @param openForSetup the same for the setup
 * @param closes whether those differ from the machines' own calendars
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
public record Requirement(
        int centre,
        int[] crew,
        int[] working,
        int[] tools,
        TabulatedCalendar[] open,
        TabulatedCalendar[] openForSetup,
        boolean closes) {

    /** Whether it takes any units that may be short. */
    public boolean competes() {
        return crew.length + working.length + tools.length > 0;
    }
}
