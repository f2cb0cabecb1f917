package org.insula.ui.city;

import java.util.Optional;
import org.insula.render.Sieving;
import org.insula.visibility.DrawList;

/**
 * The figures of a drawn frame.
 *
 * @param drawList valid until the next frame
 * @param milliseconds from setting the camera until OpenGL had finished, as {@code bench} counts
 * @param impostorMs the part of that in which impostors were chosen, painted and sent
 * @param driver names the OpenGL that drew it
 * @param shortfall says how a budget was too small for it, if one was
 */
public record Frame(
    DrawList drawList,
    double milliseconds,
    double impostorMs,
    Sieving sieving,
    int drawCalls,
    long graphicsBytes,
    String driver,
    Optional<String> shortfall) {}
