/** Assessments that an admin has adopted: what they keep, whether today's forecast has left them, and the zip for a reviewer. */
@NullMarked
package org.scute.gateway.adoption;

import org.jspecify.annotations.NullMarked;
