/** The painter, and a writer for each format. */
@NullMarked
package org.cglab.export;

import org.jspecify.annotations.NullMarked;
