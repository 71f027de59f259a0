/** How a service reads its settings. */
@NullMarked
package org.scute.kit.config;

import org.jspecify.annotations.NullMarked;
