/** The page of {@code hfs serve}: a server on loopback that passes requests on to workspaces. Only this package uses Jetty. */
@NullMarked
package org.hfsworkbench.web;

import org.jspecify.annotations.NullMarked;
