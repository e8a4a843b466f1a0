package org.beamsheet.teaching;

import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Value;

/** The teaching figures that are not charts. Lengths are in mm. */
public sealed interface Sketch extends Entry.Figure.Subject {

  /**
   * The stress block taken apart into a flat piece and a rising one.
   *
   * @param peak the greatest stress as a share of the cube strength
   * @param rising the share of the depth in which the stress rises
   */
  record Block(Value depth, Value fck, double strain, double peak, double rising, boolean parabolic)
      implements Sketch {
    /** The force of the flat piece over fck b xu. */
    public double flatArea() {
      return peak * (1 - rising);
    }

    public double risingArea() {
      return peak * rising * (parabolic ? 2.0 / 3 : 0.5);
    }

    /** The depth of the flat piece's centroid over xu. */
    public double flatCentroid() {
      return (1 - rising) / 2;
    }

    public double risingCentroid() {
      return 1 - rising + rising * (parabolic ? 3.0 / 8 : 1.0 / 3);
    }

    public double area() {
      return flatArea() + risingArea();
    }

    public double centroid() {
      return (flatArea() * flatCentroid() + risingArea() * risingCentroid()) / area();
    }
  }

  /** The strains at failure of a section, beside those that less and more steel would give. */
  record Strains(double effectiveDepth, double concreteStrain, double axis, double limit)
      implements Sketch {
    public double steelStrain(double neutralAxis) {
      return concreteStrain * (effectiveDepth - neutralAxis) / neutralAxis;
    }
  }

  /** A doubly reinforced section as a balanced one and a couple of steel. */
  record Sum(
      double effectiveDepth,
      double topDepth,
      double limit,
      boolean flanged,
      Share balanced,
      Share couple,
      Value compressionSteel)
      implements Sketch {}

  /** What one of those two carries, and the tension steel that it takes. */
  record Share(Value moment, Value steel) {}
}
