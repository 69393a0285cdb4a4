/** Typed text to a function with exact derivatives, and the exact numbers that it is made of. */
@NullMarked
package org.cglab.formula;

import org.jspecify.annotations.NullMarked;
