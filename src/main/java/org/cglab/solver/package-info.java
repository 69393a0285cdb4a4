/** Problems, methods, line searches and the traces of their runs, on EJML. */
@NullMarked
package org.cglab.solver;

import org.jspecify.annotations.NullMarked;
