/** The Compare view: one route, flown with several indexes and options. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.inspector.compare;
