/** Baselines and mixtures. */
@NullMarked
package org.scute.ingest.kinds.genotypes;

import org.jspecify.annotations.NullMarked;
