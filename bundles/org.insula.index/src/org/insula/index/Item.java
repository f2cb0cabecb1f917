package org.insula.index;

import org.insula.geometry.Box;
import org.insula.geometry.Sphere;

/**
 * Something to index, such as a block. It lies inside both volumes, and is known by its place in a
 * list.
 */
public record Item(Box box, Sphere sphere) {}
