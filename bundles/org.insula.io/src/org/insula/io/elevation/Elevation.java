package org.insula.io.elevation;

import java.util.BitSet;
import org.insula.geometry.SampleGrid;

/**
 * Heights in metres on a grid, with no voids.
 *
 * @param measured the samples that came from data; the others were filled in
 */
public record Elevation(SampleGrid grid, float[] heights, BitSet measured) {}
