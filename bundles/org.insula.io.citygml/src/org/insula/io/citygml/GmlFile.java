package org.insula.io.citygml;

import org.insula.io.Images;
import org.insula.io.InputFile;

/**
 * What all the features of one CityGML file share. Any thread may use it.
 *
 * @param referenceSystem that of the file's envelope, or empty
 */
record GmlFile(
    InputFile input,
    GmlParser parser,
    GmlLinks links,
    GlobalPaints paints,
    Images images,
    String referenceSystem,
    Anchors anchors,
    Templates templates) {}
