package org.insula.store.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** Writes little-endian values. Every array, text and list begins with its length. */
public final class BytesOut {
  private ByteBuffer buffer = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);

  /** Writes one byte that says what follows. */
  BytesOut tag(int value) {
    room(1).put((byte) value);
    return this;
  }

  public void flag(boolean value) {
    room(1).put((byte) (value ? 1 : 0));
  }

  public void integer(int value) {
    room(4).putInt(value);
  }

  public void key(long value) {
    room(8).putLong(value);
  }

  public void number(double value) {
    room(8).putDouble(value);
  }

  public void bytes(byte[] values) {
    integer(values.length);
    room(values.length).put(values);
  }

  public void text(String value) {
    bytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public void integers(int[] values) {
    array(values.length, 4).asIntBuffer().put(values);
  }

  public void floats(float[] values) {
    array(values.length, 4).asFloatBuffer().put(values);
  }

  public void numbers(double[] values) {
    array(values.length, 8).asDoubleBuffer().put(values);
  }

  /** Writes well-known binary, with Z if the first corner has one. */
  public void plan(Geometry plan) {
    Coordinate first = plan.getCoordinate();
    int dimensions = first == null || Double.isNaN(first.getZ()) ? 2 : 3;
    bytes(new WKBWriter(dimensions, ByteOrderValues.LITTLE_ENDIAN).write(plan));
  }

  public <T> void list(Collection<T> items, Consumer<T> writer) {
    integer(items.size());
    items.forEach(writer);
  }

  public byte[] toArray() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private ByteBuffer array(int count, int itemBytes) {
    integer(count);
    ByteBuffer space = room(count * itemBytes).slice().order(ByteOrder.LITTLE_ENDIAN);
    buffer.position(buffer.position() + count * itemBytes);
    return space;
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      int capacity = Math.max(2 * buffer.capacity(), buffer.position() + bytes);
      buffer = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
    }
    return buffer;
  }
}
