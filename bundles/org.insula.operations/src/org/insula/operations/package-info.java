/** Whole jobs, with progress and cancel, for the command line and the workbench. */
@org.jspecify.annotations.NullMarked
package org.insula.operations;
