/** The commands. They parse and print, and leave the work to the operations. */
@org.jspecify.annotations.NullMarked
package org.insula.cli;
