/** What the user chose, its files, and its runs. */
@NullMarked
package org.cglab.scene;

import org.jspecify.annotations.NullMarked;
