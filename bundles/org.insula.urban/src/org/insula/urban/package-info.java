/** Makes cities of features, and changes them. */
@org.jspecify.annotations.NullMarked
package org.insula.urban;
