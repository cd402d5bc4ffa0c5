package org.hfsworkbench.io.plant;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;

/** Gives orders their times, from the jobs table or the products table. A row is an order's or a product's. */
interface RouteReader {
    /** The machines in the row's column {@code Machines}. */
    Set<String> listed(Sheet.Row row);

    boolean hasTimes(Sheet.Row row);

    /** Whether the row has a lag or something for a machine. */
    boolean hasMore(Sheet.Row row);

    /** The columns of the stages' fixed times, if a row has them side by side; {@link Table#ABSENT} where there is none. */
    int[] stageColumns();

    /** The last column that a row must reach. */
    int lastColumn();

    /** What the row says that the whole order needs. */
    NeedColumns.Needs needs(Sheet.Row row);

    /** Whether some step of the row's route has a tool. */
    boolean hasStepWithTool(Sheet.Row row);

    /** Whether some time is for each piece. */
    boolean isByPiece();

    /** Adds an order that takes its times from a row. */
    JobBuilder add(InstanceBuilder shop, Order order, Sheet.Row row);

    /**
     * What an order brings to a route.
     *
     * @param rest what is left of a step, by one of its rows and all those of the route
     * @param isMeasured whether its rows can say how much of a running step is left
     * @param listed its own list of machines, which narrows the route's
     * @param tool its own tool, which replaces those of the route's steps
     */
    record Order(
            String name,
            BiFunction<Sheet.Row, List<Sheet.Row>, Rest> rest,
            boolean isMeasured,
            Set<String> listed,
            Optional<String> tool) {}
}
