/** Immutable weighted constraint problems. */
@NullMarked
package org.minibucket.model;

import org.jspecify.annotations.NullMarked;
