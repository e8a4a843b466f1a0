package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.beamsheet.RandomBeams;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.BeamDesign;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard sheet retypes with torques, given zones and hinges. */
class StirrupSheetTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "span: [5, 4], supports: fixed, loads: [{dead: 15}, {imposed: 5}, {torque: {dead: 2, imposed: 1}}, {torque: {imposed: -6}, at: 1, span: 2}]",
        "span: 5, supports: {left: simple, right: fixed}, method: {shear_at: d-from-face}, loads: [{dead: 12}, {torque: {dead: 4}, from: 1, to: 3}]",
        "span: 2, supports: cantilever, loads: [{dead: 12}, {torque: {dead: 3, imposed: 5}, at: tip}]",
        "span: 5, supports: fixed, loads: [{dead: 9}, {torque: {dead: 5}}], bars: {stirrups: {ends: 2L-8@100, length: [1, 1.4], middle: 2L-8@150}}",
        "span: [5, 4], supports: fixed, support_width: 400, ductile: true, loads: [{dead: 25}, {imposed: 10}]",
        "span: 5, support_width: 400, ductile: true, loads: [{dead: 25}], bars: {stirrups: {ends: 2L-10@90, length: [0.8, 1], middle: 2L-10@150}}"
      })
  void everyCellRetypes(String keys) {
    BeamDesign design =
        BeamDesigner.design(
            RandomBeams.beam(
                "concrete: M25, steel: Fe500D, section: {width: 300, depth: 500}, " + keys));
    assertThat(new SheetChecker(PrintedSheet.of(design), design.trace()).faults).isEmpty();
  }
}
