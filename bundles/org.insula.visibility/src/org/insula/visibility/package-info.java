/** Decides what a camera sees, and why. It calls no OpenGL. */
@org.jspecify.annotations.NullMarked
package org.insula.visibility;
