/** The panels that set the problem, the methods and their options. */
@NullMarked
package org.cglab.ui.problem;

import org.jspecify.annotations.NullMarked;
