/** The window's frame, menus, keys and files. */
@NullMarked
package org.cglab.ui;

import org.jspecify.annotations.NullMarked;
