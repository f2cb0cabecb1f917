/** The 3D view of a city, and moving through it with mouse and keyboard. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.viewport;
