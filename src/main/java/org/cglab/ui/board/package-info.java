/** The plot in the window, and what the pointer and the transport bar do to it. */
@NullMarked
package org.cglab.ui.board;

import org.jspecify.annotations.NullMarked;
