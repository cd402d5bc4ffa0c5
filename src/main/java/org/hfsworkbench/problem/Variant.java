package org.hfsworkbench.problem;

/** The paper's four problems: when a setup may run. Variants 3 and 4 allow exactly the same schedules. */
public enum Variant {
    /** The setup may run before the job arrives, and during its lag. */
    ONE(1, true, true),
    /** The setup waits for the job's previous operation, but may run during its lag. */
    TWO(2, false, true),
    /** Anticipatory, but the setup follows the lag. */
    THREE(3, true, false),
    /** Non-anticipatory, and the setup follows the lag. */
    FOUR(4, false, false);

    private final int number;
    private final boolean anticipatory;
    private final boolean simultaneous;

    Variant(int number, boolean anticipatory, boolean simultaneous) {
        this.number = number;
        this.anticipatory = anticipatory;
        this.simultaneous = simultaneous;
    }

    /** Returns the variant with the paper's number, 1 to 4. */
    public static Variant of(int number) {
        if (number < 1 || number > 4) {
            throw new InputException("there is no variant " + number + "; use 1, 2, 3 or 4");
        }
        return values()[number - 1];
    }

    /** The paper's number, 1 to 4. */
    public int number() {
        return number;
    }

    /** Whether a setup may begin before the job's previous operation has ended. */
    public boolean anticipatory() {
        return anticipatory;
    }

    /** Whether a setup may run during the job's lag. */
    public boolean simultaneous() {
        return simultaneous;
    }
}
