package org.insula.io.mesh;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/**
 * Assimp's only file system. It prints each name that Assimp wants, and opens for reading the file
 * that Insula names in reply, if any.
 */
final class ChildFiles {
  static final String REQUEST = "insula-open:";

  private final BufferedReader replies =
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
  private final Map<Long, ByteBuffer> open = new HashMap<>();
  private final AIFile methods =
      AIFile.calloc()
          .ReadProc(this::read)
          .SeekProc(this::seek)
          .TellProc(file -> open.get(file).position())
          .FileSizeProc(file -> open.get(file).capacity());

  AIFileIO callbacks() {
    return AIFileIO.calloc()
        .OpenProc((system, name, mode) -> open(MemoryUtil.memUTF8(name)))
        .CloseProc((system, file) -> open.remove(file));
  }

  private long open(String name) {
    System.out.println("\n" + REQUEST + URLEncoder.encode(name, StandardCharsets.UTF_8));
    System.out.flush();
    try {
      String reply = replies.readLine();
      if (reply == null || reply.isEmpty()) {
        return MemoryUtil.NULL;
      }
      try (FileChannel channel = FileChannel.open(Path.of(URI.create(reply)))) {
        long file = AIFile.calloc().set(methods).address();
        open.put(file, channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        return file;
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      return MemoryUtil.NULL;
    }
  }

  private long read(long file, long target, long size, long count) {
    ByteBuffer bytes = open.get(file);
    long items = size <= 0 ? 0 : Math.max(0, Math.min(count, bytes.remaining() / size));
    if (items > 0) {
      MemoryUtil.memCopy(MemoryUtil.memAddress(bytes), target, items * size);
      bytes.position(bytes.position() + (int) (items * size));
    }
    return items;
  }

  private int seek(long file, long offset, int origin) {
    ByteBuffer bytes = open.get(file);
    long to =
        offset
            + (origin == Assimp.aiOrigin_CUR
                ? bytes.position()
                : origin == Assimp.aiOrigin_END ? bytes.capacity() : 0);
    if (to < 0 || to > bytes.capacity()) {
      return Assimp.aiReturn_FAILURE;
    }
    bytes.position((int) to);
    return Assimp.aiReturn_SUCCESS;
  }
}
