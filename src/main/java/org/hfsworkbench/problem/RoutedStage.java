package org.hfsworkbench.problem;

/** A stage of a shop that is no flow shop, as users get it. A job may be there twice, so a question about a job has no one answer. */
final class RoutedStage extends Stage {
    /** Callers see only a stage, so a flow shop never loads this class, and the compiler may treat its stages' methods as final. */
    static Stage of(Stage centre) {
        return new RoutedStage(centre);
    }

    private RoutedStage(Stage centre) {
        super(
                centre.name(),
                centre.machines(),
                centre.times,
                centre.machineSetups,
                centre.changeovers(),
                centre.anticipatoryFlag(),
                centre.simultaneousFlag());
    }

    private UnsupportedOperationException refusal() {
        return new UnsupportedOperationException("the shop is no flow shop, so '" + name()
                + "' has no times by job; ask Instance.route for a job's steps");
    }

    @Override
    public int origin(int machine) {
        throw refusal();
    }

    @Override
    public boolean visits(int job) {
        throw refusal();
    }

    @Override
    public int[] visitors() {
        throw refusal();
    }

    @Override
    public int processing(int job, int machine) {
        throw refusal();
    }

    @Override
    public int setup(int machine, int from, int job) {
        throw refusal();
    }

    @Override
    public int setup(int from, int job) {
        throw refusal();
    }

    @Override
    public boolean forbids(int machine, int from, int job) {
        throw refusal();
    }

    @Override
    public int lagAfter(int job) {
        throw refusal();
    }

    @Override
    public int lagBefore(int job) {
        throw refusal();
    }

    @Override
    public boolean anticipatory(int from, int job) {
        throw refusal();
    }

    @Override
    public boolean simultaneous(int from, int job) {
        throw refusal();
    }

    @Override
    public int usualProcessing(int job) {
        throw refusal();
    }

    @Override
    public int leastProcessing(int job) {
        throw refusal();
    }
}
