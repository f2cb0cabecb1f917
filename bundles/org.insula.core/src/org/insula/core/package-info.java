/** The immutable values that every other bundle shares: features, blocks, progress, refusals. */
@org.jspecify.annotations.NullMarked
package org.insula.core;
