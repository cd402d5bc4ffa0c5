package org.hfsworkbench.search.goals;

import org.hfsworkbench.problem.Rng;

/** Draws a trial change to a {@link Timetable}. Two jobs are picked at one stage, and the change is made there or over a run of stages. */
final class Moves {
    private static final int PERCENT_FAR = 7;
    private static final int NEARBY = 4;
    private static final int PERCENT_AT_ALL_STAGES = 45;
    private static final int PERCENT_AT_ONE_STAGE = 20;
    private static final int PERCENT_OF_SWAPS = 50;
    private static final int PERCENT_OF_REMAINDERS = 18;
    private static final int PERCENT_OF_TRANSFERS = 2;
    private static final int LONGEST_BLOCK = 3;

    /** Where only setups count, each stage is a tour of its own, and places in it say nothing about time. */
    private static final int LONGEST_BLOCK_IN_A_TOUR = 16;

    private final Timetable table;
    private final int[] block;
    private final boolean[] inBlock;
    private int blockLength;

    Moves(Timetable table) {
        this.table = table;
        block = new int[table.countsEnds ? LONGEST_BLOCK : LONGEST_BLOCK_IN_A_TOUR];
        inBlock = new boolean[table.machine[0].length];
    }

    void draw(Rng random) {
        int index = random.nextInt(table.stages.length);
        drawAt(index, random.nextInt(table.size), PERCENT_FAR, random);
    }

    /** One that moves the job at this place of a stage's list. */
    void drawAt(int index, int here, int percentFar, Rng random) {
        int stages = table.stages.length;
        int machines = table.stages[index].machineCount();
        int there = near(here, machines, percentFar, random);
        int kind = random.nextInt(100);
        if (machines > 1 && kind >= 100 - PERCENT_OF_TRANSFERS) {
            transfer(index, here, random.nextInt(machines));
            return;
        }
        int job = table.keptOrder[index][here];
        int other = table.keptOrder[index][there];
        int scope = table.countsEnds ? random.nextInt(100) : 100;
        boolean whole = scope < PERCENT_AT_ALL_STAGES;
        boolean single = scope >= 100 - PERCENT_AT_ONE_STAGE;
        int first = whole || (!single && scope % 2 == 0) ? 0 : index;
        int last = whole || (!single && scope % 2 == 1) ? stages - 1 : index;
        if (kind < PERCENT_OF_SWAPS) {
            for (int at = first; at <= last; at++) {
                swap(at, job, other);
            }
        } else if (machines > 1 && kind < PERCENT_OF_SWAPS + PERCENT_OF_REMAINDERS) {
            tradeRemainders(index, job, other);
        } else {
            takeBlock(index, here, other, 1 + random.nextInt(1 + random.nextInt(1 + random.nextInt(block.length))));
            boolean after = machines == 1 ? there > here : random.nextInt(2) == 0;
            for (int at = first; at <= last; at++) {
                insertBlock(at, other, after);
            }
            for (int i = 0; i < blockLength; i++) {
                inBlock[block[i]] = false;
            }
        }
    }

    /** Another place, if there is one. */
    private int near(int here, int machines, int percentFar, Rng random) {
        int reach = !table.countsEnds || random.nextInt(100) < percentFar
                ? table.size
                : (1 + random.nextInt(NEARBY)) * machines;
        int from = Math.max(0, here - reach);
        int to = Math.min(table.size - 1, here + reach);
        int there = from + random.nextInt(to - from);
        return there >= here && there < to ? there + 1 : there;
    }

    /** The only way onto a machine that has no job. */
    private void transfer(int index, int position, int machine) {
        assign(index, table.keptOrder[index][position], machine);
        table.touch(index, position, position);
    }

    private void assign(int index, int job, int machine) {
        if (table.stages[index].mayRun(job, machine)) {
            table.machine[index][job] = machine;
        }
    }

    private void swap(int index, int job, int other) {
        int here = table.place[index][job];
        int there = table.place[index][other];
        table.order[index][here] = other;
        table.order[index][there] = job;
        if (table.stages[index].visits(job) && table.stages[index].visits(other)) {
            assign(index, job, table.keptMachine[index][other]);
            assign(index, other, table.keptMachine[index][job]);
        }
        table.touch(index, Math.min(here, there), Math.max(here, there));
    }

    /** The two jobs' machines trade all that they run from those jobs on. */
    private void tradeRemainders(int index, int job, int other) {
        int mine = table.keptMachine[index][job];
        int theirs = table.keptMachine[index][other];
        int from = Math.min(table.place[index][job], table.place[index][other]);
        for (int position = from; mine != theirs && position < table.size; position++) {
            int each = table.keptOrder[index][position];
            int machine = table.keptMachine[index][each];
            if (machine == mine || machine == theirs) {
                assign(index, each, mine + theirs - machine);
            }
        }
        table.touch(index, from, table.size - 1);
    }

    /** A job and those that follow it on its machine, up to the one that they will go next to. */
    private void takeBlock(int index, int from, int anchor, int length) {
        int machine = table.keptMachine[index][table.keptOrder[index][from]];
        blockLength = 0;
        for (int position = from;
                position < table.size && blockLength < length && table.keptOrder[index][position] != anchor;
                position++) {
            int job = table.keptOrder[index][position];
            if (table.keptMachine[index][job] == machine) {
                block[blockLength++] = job;
                inBlock[job] = true;
            }
        }
    }

    private void insertBlock(int index, int anchor, boolean after) {
        int from = table.place[index][anchor];
        int to = from;
        for (int i = 0; i < blockLength; i++) {
            from = Math.min(from, table.place[index][block[i]]);
            to = Math.max(to, table.place[index][block[i]]);
            if (table.stages[index].visits(anchor)) {
                assign(index, block[i], table.keptMachine[index][anchor]);
            }
        }
        int[] order = table.order[index];
        int filled = from;
        for (int position = from; position <= to; position++) {
            int job = table.keptOrder[index][position];
            if (job == anchor) {
                order[after ? filled : filled + blockLength] = anchor;
                System.arraycopy(block, 0, order, after ? filled + 1 : filled, blockLength);
                filled += blockLength + 1;
            } else if (!inBlock[job]) {
                order[filled++] = job;
            }
        }
        table.touch(index, from, to);
    }
}
