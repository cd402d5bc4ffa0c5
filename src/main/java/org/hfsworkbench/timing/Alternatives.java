package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Stage;

/**
 * The machines that may run each operation, with its time and setup class on each. Where those differ, the operation has a small hash table,
 * which is made just large enough for no two of its machines to collide.
 */
final class Alternatives {
    /** By operation, in ascending order. */
    final int[][] machines;

    /** Whether any operation may run at several work centres. */
    final boolean spanCentres;

    private final int[] centreOfMachine;

    /** By operation: its work centre, and its class there. */
    final int[] centre;

    final int[] setupClass;

    /** By operation: its time on every machine of its work centre, or 0 if it has a table. */
    private final int[] sharedTime;

    private final int[] firstSlot;
    private final int[] mask;

    /** By slot. */
    private int[] slotMachine = {};

    private int[] slotTime = {};
    private int[] slotClass = {};
    private int slots;

    Alternatives(Routes routes, MachineNumbers numbers, int[][] peers) {
        int count = routes.count();
        machines = new int[count][];
        centreOfMachine = numbers.centre;
        centre = IntStream.range(0, count).map(routes::stage).toArray();
        setupClass = IntStream.range(0, count)
                .map(each -> classAt(routes, each, centre[each]))
                .toArray();
        spanCentres = IntStream.range(0, count).anyMatch(routes::spansStages);
        sharedTime = new int[count];
        firstSlot = new int[count];
        mask = new int[count];
        for (int each = 0; each < count; each++) {
            sharedTime[each] = routes.spansStages(each)
                    ? 0
                    : sharedTime(routes.centre(centre[each]), routes.visit(each, centre[each]));
            if (sharedTime[each] > 0) {
                machines[each] = peers[numbers.first[centre[each]]];
            } else {
                tabulate(routes, numbers, each);
            }
        }
    }

    private static int classAt(Routes routes, int operation, int stage) {
        return routes.centre(stage).setupTable().classOf(routes.visit(operation, stage));
    }

    private static int sharedTime(Stage stage, int visit) {
        int same = 1;
        while (same < stage.machineCount() && stage.processing(visit, same) == stage.processing(visit, 0)) {
            same++;
        }
        return same == stage.machineCount() && !stage.isUnlimited() ? stage.processing(visit, 0) : 0;
    }

    private void tabulate(Routes routes, MachineNumbers numbers, int operation) {
        int[] own = routes.stages(operation)
                .flatMap(stage -> IntStream.range(0, routes.centre(stage).machineCount())
                        .filter(machine -> routes.time(operation, stage, machine) > 0)
                        .map(machine -> numbers.of(operation, stage, machine)))
                .toArray();
        int size = 1;
        while (collide(own, size)) {
            size *= 2;
        }
        if (slots + size > slotMachine.length) {
            slotMachine = Arrays.copyOf(slotMachine, 2 * (slots + size));
            slotTime = Arrays.copyOf(slotTime, slotMachine.length);
            slotClass = Arrays.copyOf(slotClass, slotMachine.length);
        }
        machines[operation] = own;
        firstSlot[operation] = slots;
        mask[operation] = size - 1;
        slots += size;
        for (int machine : own) {
            int slot = slot(operation, machine);
            slotMachine[slot] = machine;
            slotTime[slot] = routes.time(operation, centreOfMachine[machine], numbers.within(machine));
            slotClass[slot] = classAt(routes, operation, centreOfMachine[machine]);
        }
    }

    private static boolean collide(int[] own, int size) {
        BitSet taken = new BitSet();
        for (int machine : own) {
            taken.set(machine & (size - 1));
        }
        return taken.cardinality() < own.length;
    }

    private int slot(int operation, int machine) {
        return firstSlot[operation] + (machine & mask[operation]);
    }

    /** 0 if it may not run there. Unless some {@link #spanCentres}, the machine has to be of its work centre. */
    int time(int operation, int machine) {
        int shared = sharedTime[operation];
        if (shared > 0) {
            return spanCentres && centreOfMachine[machine] != centre[operation] ? 0 : shared;
        }
        int slot = slot(operation, machine);
        return slotMachine[slot] == machine ? slotTime[slot] : 0;
    }

    /** Some class of the machine's, if the operation may not run there. */
    int setupClass(int operation, int machine) {
        if (centreOfMachine[machine] == centre[operation]) {
            return setupClass[operation];
        }
        return time(operation, machine) > 0 ? slotClass[slot(operation, machine)] : 0;
    }
}
