/** Derivations, notations, lessons and the marking of answers. */
@NullMarked
package org.cglab.lesson;

import org.jspecify.annotations.NullMarked;
