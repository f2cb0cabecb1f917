package org.insula.index;

import java.util.List;
import org.insula.geometry.Box;
import org.insula.geometry.Sphere;
import org.jspecify.annotations.Nullable;

/**
 * A node while a tree is being built, before {@link SpatialIndex} packs it. Its volume is the
 * sphere, or where there is a box, what lies in both. Any node may hold items, an inner one too.
 *
 * @param key unique in the tree; its meaning is the builder's
 */
public record Node(long key, Sphere sphere, @Nullable Box box, List<Node> children, int[] items) {}
