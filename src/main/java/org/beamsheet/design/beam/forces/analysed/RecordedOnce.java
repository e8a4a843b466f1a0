package org.beamsheet.design.beam.forces.analysed;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.beamsheet.trace.Calc;
import org.jspecify.annotations.Nullable;

/** Steps that are worked when first needed. A sheet never cites one that a search worked. */
final class RecordedOnce<K, V> {
  private final Map<K, V> recorded = new HashMap<>();
  private final Map<K, V> quiet = new HashMap<>();

  @Nullable V find(Calc calc, K key) {
    V found = recorded.get(key);
    return found != null || calc.isRecording() ? found : quiet.get(key);
  }

  V get(Calc calc, K key, Supplier<V> work) {
    V found = find(calc, key);
    if (found == null) {
      found = work.get();
      (calc.isRecording() ? recorded : quiet).put(key, found);
    }
    return found;
  }
}
