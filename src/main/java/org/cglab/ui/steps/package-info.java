/** The panel with the working, the table and practice. */
@NullMarked
package org.cglab.ui.steps;

import org.jspecify.annotations.NullMarked;
