/** Drives the real workbench through its commands and widgets, on its UI thread. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.tests;
