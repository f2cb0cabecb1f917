/** The handlers of the commands in plugin.xml. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.commands;
