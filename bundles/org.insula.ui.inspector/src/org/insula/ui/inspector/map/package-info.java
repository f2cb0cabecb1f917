/** The Map view: blocks, cells and the camera from above. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.inspector.map;
