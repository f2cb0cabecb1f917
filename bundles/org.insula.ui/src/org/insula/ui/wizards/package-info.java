/** The wizards that make, import and export cities. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.wizards;
