package org.insula.io.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.InputFile;

/**
 * Reads the PBF format. Blocks are decoded on all cores, and a later scan skips those that it does
 * not need.
 */
final class PbfElements implements Elements {
  private static final int MOST_HEADER_BYTES = 64 << 10;
  private static final int MOST_BLOCK_BYTES = 32 << 20;
  private static final Set<String> KNOWN_FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final InputFile file;
  private final Map<Long, Set<Kind>> kindsAtOffset = new HashMap<>();

  private record Decoded(long offset, PbfBlock block) {}

  PbfElements(InputFile file) {
    this.file = file;
  }

  static boolean recognises(byte[] head) {
    String text = new String(head, 0, Math.min(head.length, 32), StandardCharsets.ISO_8859_1);
    return text.startsWith("\0\0") && text.contains("OSMHeader");
  }

  @Override
  public void scan(Set<Kind> kinds, Visitor visitor, Progress progress) throws IOException {
    long size = Files.size(file.path());
    long offset = 0;
    try (DataInputStream in = new DataInputStream(file.open(progress));
        OrderedWork<Decoded> work =
            new OrderedWork<>(
                decoded -> {
                  kindsAtOffset.put(decoded.offset(), decoded.block().kinds());
                  decoded.block().replay(visitor);
                })) {
      while (offset < size) {
        long start = offset;
        byte[] headerBytes = read(in, in.readInt(), MOST_HEADER_BYTES, start);
        Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(headerBytes);
        byte[] blob = read(in, header.getDatasize(), MOST_BLOCK_BYTES, start);
        if (header.getType().equals("OSMHeader")) {
          checkFeatures(Osmformat.HeaderBlock.parseFrom(unpack(blob, start)));
        } else if (!header.getType().equals("OSMData")) {
          throw damaged(start, "it is of an unknown type");
        } else if (!Collections.disjoint(kinds, kindsAtOffset.getOrDefault(start, kinds))) {
          work.submit(() -> new Decoded(start, decode(blob, start, kinds)));
        }
        offset += Integer.BYTES + headerBytes.length + blob.length;
      }
      work.finish();
    } catch (EOFException e) {
      throw file.refusal(
          "it is cut short: it ends at byte "
              + size
              + ", in the block that starts at byte "
              + offset
              + ". Download or copy it again.");
    } catch (InvalidProtocolBufferException e) {
      throw damaged(offset, "its header cannot be decoded");
    }
  }

  private byte[] read(DataInputStream in, int length, int most, long offset) throws IOException {
    if (length < 0 || length > most) {
      throw damaged(offset, "it claims a size of " + length + " bytes");
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  private void checkFeatures(Osmformat.HeaderBlock header) {
    for (String feature : header.getRequiredFeaturesList()) {
      if (feature.equals("HistoricalInformation")) {
        throw file.refusal(
            "it holds the map's history. Take one moment out of it with 'osmium time-filter'.");
      }
      if (!KNOWN_FEATURES.contains(feature)) {
        throw file.refusal(
            "its header asks for the unknown feature '"
                + feature
                + "'. Write it again with 'osmium cat'.");
      }
    }
  }

  private PbfBlock decode(byte[] blob, long offset, Set<Kind> kinds) throws IOException {
    try {
      return new PbfBlock(Osmformat.PrimitiveBlock.parseFrom(unpack(blob, offset)), kinds);
    } catch (InvalidProtocolBufferException | IndexOutOfBoundsException e) {
      throw damaged(offset, "its elements cannot be decoded");
    }
  }

  private byte[] unpack(byte[] bytes, long offset) throws IOException {
    Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes);
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw file.refusal(
          "the block at byte "
              + offset
              + " is not compressed with zlib. Write the file again with 'osmium cat'.");
    }
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] unpacked = in.readNBytes(MOST_BLOCK_BYTES + 1);
      if (unpacked.length > MOST_BLOCK_BYTES) {
        throw damaged(offset, "it unpacks to more than 32 MB");
      }
      return unpacked;
    } catch (ZipException | EOFException e) {
      throw damaged(offset, "it cannot be unpacked");
    }
  }

  private Refusal damaged(long offset, String cause) {
    return file.refusal(
        "the block at byte "
            + offset
            + " is damaged: "
            + cause
            + ". Download or copy the file again.");
  }
}
