package org.insula.core;

/** A large connected piece of land, such as an island or a river bank. It is a parent of blocks. */
public record LandformSummary(long key, String id, double squareMetres) {}
