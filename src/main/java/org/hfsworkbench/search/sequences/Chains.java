package org.hfsworkbench.search.sequences;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.search.steering.SoftMaxScale;

/** One stage's machine sequences as linked lists, with the soft lengths of their operations. Each list hangs on its machine's origin. */
final class Chains {
    static final int END = -1;

    final Stage stage;
    private final SoftMaxScale scale;

    /** By machine. */
    final int[] origins;

    /** By job or origin. */
    final int[] next;

    final long[] end;

    /** By job: whether its operation is in a list, and where. */
    final boolean[] holds;

    final int[] previous;
    final int[] machineOf;

    /** By job: its times after its present predecessor. */
    final long[] setup;

    final long[] wait;
    final long[] work;

    /** By job: the end of its previous operation, and the lengths to the finish from its start, and from its end by way of its next operation. */
    final long[] arrival;

    final long[] fromStart;
    final long[] tail;

    /** The soft length of the paths that begin at this stage's machines. */
    long fromOrigins;

    Chains(Stage stage, SoftMaxScale scale) {
        this.stage = stage;
        this.scale = scale;
        int jobs = stage.origin(0);
        origins = IntStream.range(0, stage.machineCount()).map(stage::origin).toArray();
        next = new int[jobs + origins.length];
        end = new long[next.length];
        holds = new boolean[jobs];
        previous = new int[jobs];
        machineOf = new int[jobs];
        setup = new long[jobs];
        wait = new long[jobs];
        work = new long[jobs];
        arrival = new long[jobs];
        fromStart = new long[jobs];
        tail = new long[jobs];
    }

    void load(int[] order, int[] machines) {
        for (int machine = 0; machine < origins.length; machine++) {
            next[origins[machine]] = END;
            end[origins[machine]] = scale.units(stage.ready(machine));
        }
        for (int position = order.length - 1; position >= 0; position--) {
            int job = order[position];
            next[job] = next[origins[machines[job]]];
            next[origins[machines[job]]] = job;
            holds[job] = true;
        }
        for (int machine = 0; machine < origins.length; machine++) {
            for (int from = origins[machine]; next[from] != END; from = next[from]) {
                link(from, next[from], machine);
            }
        }
    }

    /** Makes {@code to}, a job or {@link #END}, follow {@code from}. */
    void link(int from, int to, int machine) {
        next[from] = to;
        if (to != END) {
            int ticks = stage.setup(machine, from, to);
            previous[to] = from;
            machineOf[to] = machine;
            setup[to] = scale.units(ticks);
            wait[to] = scale.units(StartRule.wait(stage, from, to, ticks));
            work[to] = scale.units(stage.processing(to, machine));
        }
    }

    void insert(int job, int after, int machine) {
        link(job, next[after], machine);
        link(after, job, machine);
        holds[job] = true;
    }

    /** The job keeps its {@link #previous} and its machine. */
    void remove(int job) {
        link(previous[job], next[job], machineOf[job]);
        holds[job] = false;
    }

    /** The soft length from the end of {@code from} to the finish, if {@code to} followed it. {@code machine} is the stage as its machine sees it. */
    long onward(Stage machine, int from, int to) {
        return to != END ? scale.units(machine.setup(from, to)) + fromStart[to] : closing(from);
    }

    /** The same if nothing followed it. */
    long closing(int from) {
        // A machine that stays unused does not count, however late it is ready.
        return isJob(from) ? 0 : SoftMax.NEVER;
    }

    /** As opposed to an origin. */
    boolean isJob(int node) {
        return node < holds.length;
    }

    /** Times the stage, moves {@code done} on to its jobs' ends, and returns the length of the paths that finish here. */
    long forward(long[] done) {
        long finishing = SoftMax.NEVER;
        for (int from : origins) {
            long free = end[from];
            int last = from;
            int job = next[from];
            for (; job != END; job = next[job]) {
                arrival[job] = done[job];
                free = SoftMax.of(free + setup[job], done[job] + wait[job]) + work[job];
                end[job] = free;
                done[job] = free;
                last = job;
            }
            finishing = SoftMax.of(finishing, free + closing(last));
        }
        return finishing;
    }

    /** The mirror image: extends the jobs' lengths to the finish by this stage. {@code stack} is scratch. */
    void backward(long[] toFinish, int[] stack) {
        fromOrigins = SoftMax.NEVER;
        for (int from : origins) {
            int count = 0;
            int last = from;
            for (int job = next[from]; job != END; job = next[job]) {
                stack[count++] = job;
                last = job;
            }
            long onward = closing(last);
            while (count > 0) {
                int job = stack[--count];
                tail[job] = toFinish[job];
                long length = work[job] + SoftMax.of(toFinish[job], onward);
                fromStart[job] = length;
                toFinish[job] = wait[job] + length;
                onward = setup[job] + length;
            }
            fromOrigins = SoftMax.of(fromOrigins, end[from] + onward);
        }
    }

    /** Times the stage in ticks, and returns its last end. */
    long forwardExactly(long[] done) {
        long latest = 0;
        for (int machine = 0; machine < origins.length; machine++) {
            long free = stage.ready(machine);
            for (int from = origins[machine]; next[from] != END; from = next[from]) {
                int job = next[from];
                free = StartRule.start(stage.on(machine), from, job, free, done[job]) + stage.processing(job, machine);
                done[job] = free;
                latest = Branchless.max(latest, free);
            }
        }
        return latest;
    }

    /** Writes the sequences out, merged by their ends as last timed. {@code cursor} is scratch. */
    void store(int[] order, int[] machines, int[] cursor) {
        for (int machine = 0; machine < origins.length; machine++) {
            cursor[machine] = next[origins[machine]];
        }
        for (int position = 0; position < order.length; position++) {
            int earliest = -1;
            for (int machine = 0; machine < origins.length; machine++) {
                if (cursor[machine] != END && (earliest < 0 || end[cursor[machine]] < end[cursor[earliest]])) {
                    earliest = machine;
                }
            }
            order[position] = cursor[earliest];
            machines[cursor[earliest]] = earliest;
            cursor[earliest] = next[cursor[earliest]];
        }
    }
}
