package org.insula.scene;

/** What one block draws of an object, by their numbers in a scene. */
public record Part(int block, int piece) {}
