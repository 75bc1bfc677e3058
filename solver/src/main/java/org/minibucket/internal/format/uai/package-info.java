/** Reads uai, LG and evidence. */
@NullMarked
package org.minibucket.internal.format.uai;

import org.jspecify.annotations.NullMarked;
