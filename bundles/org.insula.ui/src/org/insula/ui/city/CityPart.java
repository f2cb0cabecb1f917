package org.insula.ui.city;

import java.util.Optional;

/** An editor of a city. It fires a property change once it has loaded one. */
public interface CityPart {
  Optional<OpenCity> city();
}
