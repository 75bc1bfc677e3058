/** What a run folder keeps so that somebody else can run it again. */
@NullMarked
package org.minibucket.bench.run.provenance;

import org.jspecify.annotations.NullMarked;
