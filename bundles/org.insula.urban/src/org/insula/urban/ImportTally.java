package org.insula.urban;

/**
 * What an import did to the objects of a city.
 *
 * @param missing objects of an updated source that its newer edition lacks
 */
public record ImportTally(long added, long changed, long missing) {}
