package org.insula.ui.editors;

import org.insula.store.CityChange;
import org.insula.store.CityState;

/** Prepares a change to one object, or throws a refusal. */
@FunctionalInterface
interface Edit {
  CityChange prepare(CityState city, long objectKey);
}
