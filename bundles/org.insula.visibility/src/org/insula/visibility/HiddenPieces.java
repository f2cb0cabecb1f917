package org.insula.visibility;

import java.util.BitSet;
import java.util.List;
import org.insula.scene.SceneBlock;
import org.insula.scene.Triangles;

/** What a filter hides of a scene's blocks, worked out once for all frames. */
final class HiddenPieces {
  private static final BitSet NONE = new BitSet();

  private final Filter filter;
  private final BitSet[] ofBlocks;

  HiddenPieces(List<SceneBlock> blocks, Filter filter) {
    this.filter = filter;
    ofBlocks =
        blocks.stream()
            .map(block -> filter.rules().isEmpty() ? NONE : hidden(block.triangles(), filter))
            .toArray(BitSet[]::new);
  }

  Filter filter() {
    return filter;
  }

  BitSet of(int block) {
    return ofBlocks[block];
  }

  private static BitSet hidden(Triangles triangles, Filter filter) {
    BitSet hidden = new BitSet();
    for (int piece = 0; piece < triangles.objectCount(); piece++) {
      hidden.set(piece, !filter.shows(triangles.objectKey(piece)));
    }
    return hidden.isEmpty() ? NONE : hidden;
  }
}
