/** Reads vector layers and plans into features. */
@org.jspecify.annotations.NullMarked
package org.insula.io.gis;
