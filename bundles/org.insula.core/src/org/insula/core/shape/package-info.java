/** The shapes that a feature can have. All are immutable; lengths are metres. */
@org.jspecify.annotations.NullMarked
package org.insula.core.shape;
