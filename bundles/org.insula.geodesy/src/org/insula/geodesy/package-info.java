/** Reference systems, and the city's local frame. */
@org.jspecify.annotations.NullMarked
package org.insula.geodesy;
