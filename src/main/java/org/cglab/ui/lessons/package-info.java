/** The list of lessons, and the open lesson's narration. */
@NullMarked
package org.cglab.ui.lessons;

import org.jspecify.annotations.NullMarked;
