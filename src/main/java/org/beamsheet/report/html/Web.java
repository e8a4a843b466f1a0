package org.beamsheet.report.html;

import java.util.Base64;
import org.beamsheet.drawing.Drawings;
import org.beamsheet.drawing.Svg;
import org.beamsheet.model.Submission;
import org.beamsheet.report.math.Equation;
import org.beamsheet.report.math.MathMl;
import org.beamsheet.report.math.Notation;
import org.beamsheet.report.view.Anchors;
import org.beamsheet.report.view.Medium;
import org.beamsheet.trace.Entry;

/** Mathematics as MathML, and drawings as SVG. */
record Web(MathMl mathMl) implements Medium {
  Web(Anchors anchors) {
    this(new MathMl(anchors::step));
  }

  @Override
  public String math(Notation notation) {
    return mathMl.of(notation);
  }

  @Override
  public String equation(Equation equation) {
    return mathMl.of(equation);
  }

  @Override
  public String figure(Entry.Figure figure) {
    return Svg.of(Drawings.of(figure.subject()), figure.caption());
  }

  @Override
  public String logo(Submission.Logo logo) {
    return "<img alt=\"The firm’s logo\" src=\"data:"
        + logo.mediaType()
        + ";base64,"
        + Base64.getEncoder().encodeToString(logo.file().bytes())
        + "\"/>";
  }
}
