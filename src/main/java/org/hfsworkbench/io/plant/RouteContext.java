package org.hfsworkbench.io.plant;

import java.util.List;
import org.hfsworkbench.io.cells.Findings;

/**
 * What the readers of routes share.
 *
 * @param per the pieces that a time for each piece is for, unless its row says
 */
record RouteContext(
        List<WorkCentre> stages,
        Families families,
        ResourcesTable resources,
        RouteLags lags,
        OrderStates states,
        double per,
        Findings findings) {}
