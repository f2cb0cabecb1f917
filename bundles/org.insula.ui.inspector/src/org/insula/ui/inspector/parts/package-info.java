/** The controls, charts, colours and shapes that the inspector's views share. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.inspector.parts;
