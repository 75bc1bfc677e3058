/** Seeded random Max-CSP instances. */
@NullMarked
package org.minibucket.generator;

import org.jspecify.annotations.NullMarked;
