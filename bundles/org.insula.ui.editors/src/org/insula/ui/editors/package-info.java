/** The city editor and the Properties view. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.editors;
