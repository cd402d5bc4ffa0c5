/** What the exact methods share: native code, size limits, and the judging of their claims. */
@NullMarked
package org.hfsworkbench.exact;

import org.jspecify.annotations.NullMarked;
