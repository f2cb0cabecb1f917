/** Drawing without a window: pictures, routes, benchmarks and reports on trees. */
@org.jspecify.annotations.NullMarked
package org.insula.operations.view;
