/** Turns a draw list into pixels. No other bundle calls OpenGL. */
@org.jspecify.annotations.NullMarked
package org.insula.render;
