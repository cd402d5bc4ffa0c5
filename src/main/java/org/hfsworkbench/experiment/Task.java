package org.hfsworkbench.experiment;

import org.hfsworkbench.problem.Internal;

/** One run of a comparison. {@code number} counts a solver's runs on an instance from 1. */
@Internal
public final class Task {
    final Manifest.Shop shop;
    final Manifest.Entrant solver;
    final int number;

    Task(Manifest.Shop shop, Manifest.Entrant solver, int number) {
        this.shop = shop;
        this.solver = solver;
        this.number = number;
    }

    public String instanceName() {
        return shop.name();
    }

    @Override
    public String toString() {
        return shop.name() + ", " + solver.name() + ", run " + number;
    }
}
