/** The workbench's application, window and menus. The work itself is left to the operations. */
@org.jspecify.annotations.NullMarked
package org.insula.ui;
