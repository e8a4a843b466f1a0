package org.beamsheet.model;

import org.jspecify.annotations.Nullable;

/**
 * The choices where textbooks differ.
 *
 * @param capOverReinforced accept a doubly reinforced section at its limiting neutral axis
 * @param redistribution per cent
 */
public record Method(
    Flexure flexure,
    boolean compare,
    SteelCurve steelCurve,
    boolean deductDisplacedConcrete,
    StressBlock stressBlock,
    boolean capOverReinforced,
    Axial axial,
    Analysis analysis,
    double redistribution,
    ShearAt shearAt,
    MomentAt momentAt,
    boolean calculateDeflection,
    boolean crackWidth) {

  public static final Method DEFAULT =
      new Method(
          Flexure.DIRECT,
          false,
          SteelCurve.IS456,
          true,
          new StressBlock.Code(),
          false,
          Axial.EQUILIBRIUM,
          Analysis.ELASTIC,
          0,
          ShearAt.SUPPORT,
          MomentAt.CENTRE,
          false,
          false);

  /** The same choices with other ways to the steel area, for a comparison of methods. */
  public Method using(Flexure otherFlexure, Axial otherAxial) {
    return new Method(
        otherFlexure,
        false,
        steelCurve,
        deductDisplacedConcrete,
        stressBlock,
        capOverReinforced,
        otherAxial,
        analysis,
        redistribution,
        shearAt,
        momentAt,
        calculateDeflection,
        crackWidth);
  }

  /** The same choices, with another way to the force in compression steel. */
  public Method withCompressionSteel(SteelCurve curve, boolean deduct) {
    return new Method(
        flexure,
        compare,
        curve,
        deduct,
        stressBlock,
        capOverReinforced,
        axial,
        analysis,
        redistribution,
        shearAt,
        momentAt,
        calculateDeflection,
        crackWidth);
  }

  /** The same choices, with deflection by Annex C. */
  public Method calculatingDeflection() {
    return new Method(
        flexure,
        compare,
        steelCurve,
        deductDisplacedConcrete,
        stressBlock,
        capOverReinforced,
        axial,
        analysis,
        redistribution,
        shearAt,
        momentAt,
        true,
        crackWidth);
  }

  /** The same choices, with an elastic analysis. */
  public Method analysedElastically() {
    return new Method(
        flexure,
        compare,
        steelCurve,
        deductDisplacedConcrete,
        stressBlock,
        capOverReinforced,
        axial,
        Analysis.ELASTIC,
        redistribution,
        shearAt,
        momentAt,
        calculateDeflection,
        crackWidth);
  }

  /** How the steel for a moment is found. */
  public enum Flexure {
    DIRECT,
    SP16_TABLE,
    SP16_CHART
  }

  /** How the stress in compression steel follows from its strain. */
  public enum SteelCurve {
    IS456,
    ELASTIC_PLASTIC,
    TABLE_F
  }

  /** How an axial force enters the design. */
  public enum Axial {
    EQUILIBRIUM,
    QUICK,
    EQUAL_STEEL
  }

  /** How moments and shears are found. */
  public enum Analysis {
    ELASTIC,
    COEFFICIENTS
  }

  /** Where the design moment at a column is taken. */
  public enum MomentAt {
    CENTRE,
    FACE
  }

  /** Where the design shear is taken. */
  public enum ShearAt {
    SUPPORT,
    FACE,
    D_FROM_FACE
  }

  /** The distribution of stress in the compressed concrete. */
  public sealed interface StressBlock {
    /** The block of IS 456. */
    record Code() implements StressBlock {}

    /** A uniform 0.4 fck. */
    record Rectangular() implements StressBlock {}

    /** A block derived from a parabolic or linear curve. */
    record Derived(boolean parabolic, @Nullable Double ultimateStrain, @Nullable Double gammaC)
        implements StressBlock {}
  }
}
