/** Reads cnf, wcnf and col. */
@NullMarked
package org.minibucket.internal.format.dimacs;

import org.jspecify.annotations.NullMarked;
