package org.insula.store.codec;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Immutable byte strings, named by their hash. Any thread may call it. */
public interface Packs {
  /** Stores the bytes unless they are there, and returns their name. */
  String put(byte[] bytes);

  byte[] get(String hash);

  /** Returns the first 128 bits of the SHA-256, in hexadecimal. */
  static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
