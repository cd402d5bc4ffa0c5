package org.hfsworkbench.search;

/** What selection needs to know. Members are never changed once made. */
interface Member {
    /** Lower is better. */
    double cost();
}
