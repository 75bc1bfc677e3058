/** The commands. They parse options and print; the work is done elsewhere. */
@NullMarked
package org.minibucket.bench.cli;

import org.jspecify.annotations.NullMarked;
