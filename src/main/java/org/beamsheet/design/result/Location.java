package org.beamsheet.design.result;

import java.util.Map;
import java.util.Optional;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Value;

/**
 * A section that was designed.
 *
 * @param x mm from the left end of the effective spans; 0 for a section with no span
 */
public record Location(
    Place.Site site, double x, Map<String, Value> results, CrossSection section) {
  /** Such as "support 2". */
  public String name() {
    return site instanceof Place.LoneSection ? site.id() : site.label();
  }

  public Optional<Value> result(Result result) {
    return Optional.ofNullable(results.get(result.symbol()));
  }
}
