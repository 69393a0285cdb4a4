/** The export window. */
@NullMarked
package org.cglab.ui.export;

import org.jspecify.annotations.NullMarked;
