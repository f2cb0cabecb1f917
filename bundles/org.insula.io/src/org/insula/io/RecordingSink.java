package org.insula.io;

import java.util.ArrayList;
import java.util.List;
import org.insula.core.Feature;

/** Keeps in memory all that a reader gives, for small files. */
public final class RecordingSink implements FeatureSink, LayerSink {
  private final List<Layer> layers = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();
  private final List<String> repairs = new ArrayList<>();
  private final List<String> rejections = new ArrayList<>();
  private final List<byte[]> images = new ArrayList<>();

  @Override
  public LayerSink layer(Layer layer) {
    layers.add(layer);
    return this;
  }

  /** Names an image by its index in {@link #images}. */
  @Override
  public synchronized String image(byte[] encoded) {
    images.add(encoded);
    return String.valueOf(images.size() - 1);
  }

  @Override
  public void add(Feature feature, List<String> featureRepairs) {
    features.add(feature);
    featureRepairs.forEach(repair -> repairs.add(feature.id() + ": " + repair));
  }

  @Override
  public void reject(String id, String reason) {
    rejections.add(id + ": " + reason);
  }

  @Override
  public void reject(String id, String reason, double x, double y) {
    reject(id, reason);
  }

  public List<Layer> layers() {
    return layers;
  }

  public List<Feature> features() {
    return features;
  }

  /** Returns lines of the form "id: sentence". */
  public List<String> repairs() {
    return repairs;
  }

  /** Returns lines of the form "id: sentence". */
  public List<String> rejections() {
    return rejections;
  }

  public List<byte[]> images() {
    return images;
  }
}
