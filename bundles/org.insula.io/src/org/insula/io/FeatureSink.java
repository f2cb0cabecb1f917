package org.insula.io;

/** Receives what a reader finds in one file. */
public interface FeatureSink {
  /** Begins a layer. Several can be open at once, and none needs closing. */
  LayerSink layer(Layer layer);

  /** Stores an image as it is, and returns its name for a material. Any thread may call it. */
  String image(byte[] encoded);
}
