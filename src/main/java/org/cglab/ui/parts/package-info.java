/** Controls and bindings that several panels use. */
@NullMarked
package org.cglab.ui.parts;

import org.jspecify.annotations.NullMarked;
