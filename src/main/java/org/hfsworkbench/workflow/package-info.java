/** What each command does, for any front end: no parsing of flags, no printing. */
@NullMarked
package org.hfsworkbench.workflow;

import org.jspecify.annotations.NullMarked;
