package org.insula.core;

/** A place on WGS 84, in degrees. */
public record LonLat(double longitude, double latitude) {}
