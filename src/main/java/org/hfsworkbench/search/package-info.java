/** The tuned hybrid genetic algorithm; docs/search.md explains it. */
@NullMarked
package org.hfsworkbench.search;

import org.jspecify.annotations.NullMarked;
