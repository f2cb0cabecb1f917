/**
 * Invents a city from a seed. It gives features as a reader does, and leaves blocks to the layout.
 */
@org.jspecify.annotations.NullMarked
package org.insula.urban.generate;
