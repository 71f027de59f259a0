/** Positions of fish. */
@NullMarked
package org.scute.ingest.kinds.telemetry;

import org.jspecify.annotations.NullMarked;
