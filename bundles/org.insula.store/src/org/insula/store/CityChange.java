package org.insula.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.insula.core.BlockSnapshot;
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
  private final Map<Long, Optional<BlockSummary>> blocks = new HashMap<>();
  private final Map<Long, Long> revisions = new HashMap<>();
  private final Set<Long> created = new LinkedHashSet<>();
  private long changedObjects;
  private Optional<CityState> after = Optional.empty();

  CityChange(String label, CityState before, long revision) {
    super(before.file().packs(), RowWriter.twins(before.file().database(), revision), revision);
    this.label = label;
    this.before = before;
  }

  /** Replaces a block, unless it is the same as before. It may be put again. */
  @Override
  public void put(EncodedBlock block) {
    long key = block.summary().key();
    takeBack(key);
    if (before.summary(key).isPresent() && Arrays.equals(block.xmi(), before.xmi(key))) {
      return;
    }
    before.file().database().transaction(() -> super.put(block));
    blocks.put(key, Optional.of(block.summary()));
    revisions.put(key, revision);
  }

  @Override
  public void put(City root) {
    after = Optional.empty();
    super.put(root);
    revisions.put(Table.ROOT, revision);
  }

  public void removeBlock(long key) {
    takeBack(key);
    if (before.summary(key).isPresent()) {
      blocks.put(key, Optional.empty());
      revisions.put(key, revision);
    }
  }

  /** Loads a block as this change has it so far. Any thread may call it while none is put. */
  public BlockSnapshot block(long key) {
    return revisions.containsKey(key) ? before.block(key, revision) : before.block(key);
  }

  /** Counts objects that were added, altered or removed. */
  public void noteChanged(long objects) {
    changedObjects += objects;
  }

  public long changedObjects() {
    return changedObjects;
  }

  public void noteCreated(long key) {
    created.add(key);
  }

  /** Returns the keys of the new objects or parts of the scene graph, for the caller to select. */
  public List<Long> created() {
    return List.copyOf(created);
  }

  private void takeBack(long key) {
    after = Optional.empty();
    blocks.remove(key);
    if (revisions.remove(key) != null) {
      for (Table table : Table.values()) {
        before
            .file()
            .database()
            .update(
                "DELETE FROM " + table.twin() + " WHERE block = ? AND revision = ?", key, revision);
      }
    }
  }

  /** Empties the ledger; call it before adding the entries that it is to hold. */
  public void clearLedger() {
    after = Optional.empty();
    revisions.put(Table.WHOLE_LEDGER, revision);
  }

  public boolean isEmpty() {
    return revisions.isEmpty();
  }

  /** Returns the city as it will be. Once this has been asked for, executing reads nothing. */
  public CityState after() {
    if (after.isEmpty()) {
      Map<Long, Long> all = new HashMap<>(before.revisions());
      all.putAll(revisions);
      after = Optional.of(new CityState(before.file(), before.summaries().with(blocks), all));
    }
    return after.orElseThrow();
  }

  CityState before() {
    return before;
  }

  public String label() {
    return label;
  }
}
