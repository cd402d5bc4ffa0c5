package org.hfsworkbench.search.sequences;

import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.search.steering.SoftMaxScale;
import org.hfsworkbench.timing.Sequences;

/** A plan as the search holds it: every stage's {@link Chains}, and the soft lengths of the paths through them. For one thread. */
final class Paths {
    final Instance instance;
    final SoftMaxScale scale = new SoftMaxScale(Integer.SIZE);
    final Chains[] stages;

    /** The jobs that have work. */
    final int[] jobs;

    final int operations;

    /** By job: its release, and the soft length from there to the finish as of the last {@link #backward}. */
    final long[] release;

    final long[] toFinish;

    /** By job: its end as last timed, in units or in ticks. */
    final long[] done;

    private final int[] releasedLater;
    private final int[] scratch;

    /** Paths finish with each machine's last job. */
    Paths(Instance instance) {
        this.instance = instance;
        stages = instance.stages().stream()
                .map(stage -> new Chains(stage, scale))
                .toArray(Chains[]::new);
        jobs = instance.jobsWithWork();
        operations = instance.operationCount();
        releasedLater =
                Arrays.stream(jobs).filter(job -> instance.release(job) > 0).toArray();
        release = new long[instance.jobCount()];
        // A path from a release at 0, or to the end of a job that is not its machine's last, is never the longest.
        Arrays.fill(release, SoftMax.NEVER);
        toFinish = new long[instance.jobCount()];
        done = new long[instance.jobCount()];
        scratch = new int[Math.max(instance.jobCount(), instance.mostMachines())];
    }

    /** Takes a plan, at a smoothing width of {@code tau} ticks. */
    void load(Sequences plan, double tau) {
        scale.smooth(tau);
        for (int index = 0; index < stages.length; index++) {
            stages[index].load(plan.order(index), plan.machines(index));
        }
        for (int job : releasedLater) {
            release[job] = scale.units(instance.release(job));
        }
    }

    void store(Sequences plan) {
        for (int index = 0; index < stages.length; index++) {
            stages[index].store(plan.order(index), plan.machines(index), scratch);
        }
    }

    /** Times every operation from the front, and returns the soft makespan in units. */
    long forward() {
        System.arraycopy(release, 0, done, 0, done.length);
        long paths = SoftMax.NEVER;
        for (Chains chains : stages) {
            paths = SoftMax.of(paths, chains.forward(done));
        }
        return paths;
    }

    /** The same from the back. */
    long backward() {
        Arrays.fill(toFinish, SoftMax.NEVER);
        long paths = SoftMax.NEVER;
        for (int index = stages.length - 1; index >= 0; index--) {
            stages[index].backward(toFinish, scratch);
            paths = SoftMax.of(paths, stages[index].fromOrigins);
        }
        for (int job : releasedLater) {
            paths = SoftMax.of(paths, release[job] + toFinish[job]);
        }
        return paths;
    }

    /** The plain makespan, in ticks. */
    long makespan() {
        for (int job : jobs) {
            done[job] = instance.release(job);
        }
        long makespan = 0;
        for (Chains chains : stages) {
            makespan = Math.max(makespan, chains.forwardExactly(done));
        }
        return makespan;
    }
}
