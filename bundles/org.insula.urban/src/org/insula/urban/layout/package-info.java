/** Divides a city into blocks and cuts their ground. It knows nothing of the model or the store. */
@org.jspecify.annotations.NullMarked
package org.insula.urban.layout;
