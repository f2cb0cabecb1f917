/** Reads CityGML and CityJSON into features. */
@org.jspecify.annotations.NullMarked
package org.insula.io.citygml;
