/** The jobs that make and mesh terrain. */
@org.jspecify.annotations.NullMarked
package org.insula.operations.terrain;
