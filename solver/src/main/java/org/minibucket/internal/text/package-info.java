/** Text as people save it. Not part of the API. */
@NullMarked
package org.minibucket.internal.text;

import org.jspecify.annotations.NullMarked;
