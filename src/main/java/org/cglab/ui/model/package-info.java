/** The state that the window's panels share. It holds no controls. */
@NullMarked
package org.cglab.ui.model;

import org.jspecify.annotations.NullMarked;
