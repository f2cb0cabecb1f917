/** The edits, as changes that the command stack can undo. */
@org.jspecify.annotations.NullMarked
package org.insula.urban.edit;
