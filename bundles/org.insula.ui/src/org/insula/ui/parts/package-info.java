/** The City and Problems views, and the pieces that all views are made of. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.parts;
