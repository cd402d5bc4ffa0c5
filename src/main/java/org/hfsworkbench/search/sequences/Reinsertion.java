package org.hfsworkbench.search.sequences;

import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.steering.SoftMax;

/**
 * Takes a few jobs out of a plan and puts them back one by one, each along its cheapest route. Usually they leave
 * every stage. Taken out of only a run of stages, a job can pass others there or let them pass.
 */
final class Reinsertion {
    /** Setups tie jobs to their neighbours, so that several have to move at once. */
    private static final int MOST_JOBS = 4;

    private static final int MOST_JOBS_WITHOUT_SETUPS = 2;

    /** With one stage a job's place is cheap to find and its price is exact, so long strings of jobs can be rebuilt. */
    private static final int MOST_JOBS_AT_ONE_STAGE = 32;

    private static final int PERCENT_OF_RUNS = 40;
    private static final int PERCENT_OF_NEIGHBOURS = 75;
    private static final long UNLIMITED = -SoftMax.NEVER;

    private final Paths paths;
    private final RouteFinder finder;

    /** The jobs taken out, and by stage whether each was, with its predecessor and its machine there. */
    private final int[] taken;

    private final boolean[][] missing;
    private final int[][] formerGap;
    private final int[][] formerMachine;

    /** The order in which they go back. */
    private final int[] turn;

    private int count;

    private long softMakespan;
    private long rise;
    private long work;

    Reinsertion(Paths paths) {
        this.paths = paths;

        finder = new RouteFinder(paths);
        boolean setups = paths.instance.stages().stream().anyMatch(Stage::hasSetups);
        taken = new int
                [paths.stages.length == 1 ? MOST_JOBS_AT_ONE_STAGE : setups ? MOST_JOBS : MOST_JOBS_WITHOUT_SETUPS];
        turn = new int[taken.length];
        missing = new boolean[taken.length][paths.stages.length];
        formerGap = new int[taken.length][paths.stages.length];
        formerMachine = new int[taken.length][paths.stages.length];
    }

    /** Must be called after anything else has changed the plan. */
    void rewind() {
        softMakespan = paths.forward();
    }

    /** One round, which is kept if the soft makespan rises by at most the allowance, in units. Returns whether the plan changed. */
    boolean attempt(long allowance, Rng random) {
        work = 1;
        rise = 0;
        takeOut(random);
        long limit = softMakespan + allowance + 1;
        int back = putBack(limit, random);
        if (back == count && isAsBefore()) {
            return false;
        }
        if (back == count) {
            // A route's price misses the paths that meet the job twice, so a plain pass has the last word.
            work += paths.operations / 2;
            rise = paths.forward() - softMakespan;
            if (rise <= allowance) {
                softMakespan += rise;
                return true;
            }
        }
        undo(back);
        return false;
    }

    /** Tries a round with no limit, keeps it only if it is no worse, and returns by how many ticks it raised the soft makespan. */
    double probe(Rng random) {
        if (attempt(UNLIMITED, random) && rise > 0) {
            undo(count);
            softMakespan -= rise;
        }
        return paths.scale.ticks((double) rise);
    }

    /** Puts the jobs back in a random order, and returns how many it placed: all, unless one found no route. Only the last is held to the limit. */
    private int putBack(long limit, Rng random) {
        for (int back = 0; back < count; back++) {
            int other = back + random.nextInt(count - back);
            int next = turn[other];
            turn[other] = turn[back];
            turn[back] = next;
            long allowed = back == count - 1 ? limit : UNLIMITED;
            boolean found = finder.find(taken[next], missing[next], allowed);
            work += finder.work();
            if (!found) {
                return back;
            }
            finder.insert();
        }
        return count;
    }

    private void takeOut(Rng random) {
        int stages = paths.stages.length;
        int first = 0;
        int last = stages - 1;
        if (random.nextInt(100) < PERCENT_OF_RUNS) {
            int cut = random.nextInt(stages);
            boolean fromThere = random.nextInt(2) == 0;
            first = fromThere ? cut : 0;
            last = fromThere ? last : cut;
        }
        int wanted = 1 + random.nextInt(taken.length);
        boolean neighbours = random.nextInt(100) < PERCENT_OF_NEIGHBOURS;
        Chains chains = paths.stages[first + random.nextInt(last - first + 1)];
        count = 0;
        int job = Chains.END;
        for (int draw = 0; draw < wanted; draw++) {
            job = job != Chains.END ? job : paths.jobs[random.nextInt(paths.jobs.length)];
            int following = neighbours && chains.holds[job] ? chains.next[job] : Chains.END;
            choose(job, first, last);
            job = following;
        }
        for (int i = 0; i < count; i++) {
            for (int index = first; index <= last; index++) {
                if (missing[i][index]) {
                    paths.stages[index].remove(taken[i]);
                }
            }
        }
    }

    /** Notes where the job is, unless it is chosen already. */
    private void choose(int job, int first, int last) {
        for (int i = 0; i < count; i++) {
            if (taken[i] == job) {
                return;
            }
        }
        boolean any = false;
        for (int index = 0; index < paths.stages.length; index++) {
            Chains chains = paths.stages[index];
            missing[count][index] = index >= first && index <= last && chains.holds[job];

            any |= missing[count][index];
            formerGap[count][index] = chains.previous[job];
            formerMachine[count][index] = chains.machineOf[job];
        }
        taken[count] = job;
        turn[count] = count;
        count += any ? 1 : 0;
    }

    private boolean isAsBefore() {
        for (int i = 0; i < count; i++) {
            for (int index = 0; index < paths.stages.length; index++) {
                if (missing[i][index] && paths.stages[index].previous[taken[i]] != formerGap[i][index]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void undo(int back) {
        for (int i = 0; i < back; i++) {
            for (int index = 0; index < paths.stages.length; index++) {
                if (missing[turn[i]][index]) {
                    paths.stages[index].remove(taken[turn[i]]);
                }
            }
        }
        for (int index = 0; index < paths.stages.length; index++) {
            for (int i = 0; i < count; i++) {
                restore(i, index);
            }
        }
    }

    /** A job goes back after its former predecessor, which has to go back first if it was taken too. */
    private void restore(int i, int index) {
        Chains chains = paths.stages[index];
        if (!missing[i][index] || chains.holds[taken[i]]) {
            return;
        }
        for (int other = 0; other < count; other++) {
            if (taken[other] == formerGap[i][index]) {
                restore(other, index);
            }
        }
        chains.insert(taken[i], formerGap[i][index], formerMachine[i][index]);
    }

    /** Of the last round, in operations priced. */
    long work() {
        return work;
    }
}
