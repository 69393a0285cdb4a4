/** Plots, charts and typeset working, as plain shapes. */
@NullMarked
package org.cglab.figure;

import org.jspecify.annotations.NullMarked;
