package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Stage;

/**
 * Numbers a shop's machines for its {@link OperationGraph}, work centre by work centre. An unlimited one gets a machine for each of its
 * operations, and so needs no rule of its own.
 */
final class MachineNumbers {
    /** By work centre, and one more. */
    final int[] first;

    /** By machine. */
    final int[] centre;

    final boolean[] isPrivate;
    private final Routes routes;

    MachineNumbers(Routes routes) {
        this.routes = routes;
        List<Stage> stages = routes.centres();
        first = new int[stages.size() + 1];
        for (int index = 0; index < stages.size(); index++) {
            Stage stage = stages.get(index);
            first[index + 1] =
                    first[index] + (stage.isUnlimited() ? Math.max(1, stage.origin(0)) : stage.machineCount());
        }
        centre = new int[first[stages.size()]];
        isPrivate = new boolean[centre.length];
        for (int index = 0; index < stages.size(); index++) {
            Arrays.fill(centre, first[index], first[index + 1], index);
            Arrays.fill(
                    isPrivate, first[index], first[index + 1], stages.get(index).isUnlimited());
        }
    }

    int of(int operation, int stage, int machine) {
        return first[stage] + (isPrivate[first[stage]] ? routes.visit(operation, stage) : machine);
    }

    /** As a schedule has it. */
    int within(int machine) {
        return isPrivate[machine] ? 0 : machine - first[centre[machine]];
    }

    Stage stage(int machine) {
        return routes.centre(centre[machine]);
    }

    /** By machine: all of its work centre's, or itself alone if it is one operation's. */
    int[][] peers() {
        int[][] peers = new int[centre.length][];
        Arrays.setAll(
                peers,
                machine -> isPrivate[machine]
                        ? new int[] {machine}
                        : machine > first[centre[machine]]
                                ? peers[machine - 1]
                                : IntStream.range(machine, first[centre[machine] + 1])
                                        .toArray());
        return peers;
    }
}
