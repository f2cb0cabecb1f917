package org.insula.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.insula.core.BlockSummary;
import org.insula.model.city.City;

/**
 * Makes the next state of an open city. Its rows wait in temporary tables, so a change of any size
 * takes little memory and can be made off the UI thread. It shows once {@link CityDocument#execute}
 * is given it.
 */
public final class CityChange extends CityDraft {
  private final String label;
  private final CityState before;
  private final Map<Long, BlockSummary> blocks;
  private final Map<Long, Long> revisions;

  CityChange(String label, CityState before, long revision) {
    super(before.file().packs(), RowWriter.twins(before.file().database(), revision), revision);
    this.label = label;
    this.before = before;
    blocks = new LinkedHashMap<>(before.summaries());
    revisions = new HashMap<>(before.revisions());
  }

  /** Replaces a block, unless it is the same as before. */
  @Override
  public void put(EncodedBlock block) {
    long key = block.summary().key();
    if (blocks.containsKey(key) && Arrays.equals(block.xmi(), before.xmi(key))) {
      return;
    }
    before.file().database().transaction(() -> super.put(block));
    blocks.put(key, block.summary());
    revisions.put(key, revision);
  }

  @Override
  public void put(City root) {
    super.put(root);
    revisions.put(Table.ROOT, revision);
  }

  public void removeBlock(long key) {
    blocks.remove(key);
    revisions.put(key, revision);
  }

  /** Empties the ledger; call it before adding the entries that it is to hold. */
  public void clearLedger() {
    revisions.put(Table.WHOLE_LEDGER, revision);
  }

  public boolean isEmpty() {
    return !revisions.containsValue(revision);
  }

  /** Returns the city as it will be. */
  public CityState after() {
    return new CityState(before.file(), blocks, revisions);
  }

  CityState before() {
    return before;
  }

  String label() {
    return label;
  }
}
