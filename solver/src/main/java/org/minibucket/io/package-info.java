/** Reads and writes problem files. Start at {@link org.minibucket.io.ProblemFiles}. */
@NullMarked
package org.minibucket.io;

import org.jspecify.annotations.NullMarked;
