/** The commands. */
@NullMarked
package org.cglab.cli;

import org.jspecify.annotations.NullMarked;
