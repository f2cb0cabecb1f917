/** The views that show how a frame was made. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.inspector;
