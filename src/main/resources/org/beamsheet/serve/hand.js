// A box for a hand value beside a step of the sheet. The sheet itself prints the audit's verdict.

import { element } from "./dom.js";

/** `written` is the beam's `hand` map, whose names need not be step ids. */
export function addHandBox(cell, step, findings, { written, onValue, everyStep }) {
  const finding = findings.find((found) => found.step === step);
  if (!finding && !everyStep) return;
  const name = finding?.name ?? step;
  const box = element("input", {
    id: `hand-${step}`,
    class: finding ? `live-hand live-${finding.verdict}` : "live-hand",
    value: written[name],
    placeholder: "your value",
    autocomplete: "off",
    "aria-label": `Hand value for ${step}`,
    onchange: () => onValue(name, box.value.trim()),
    onkeydown: (event) => {
      // What is typed but not entered is saved with the rest, and is undone in the box alone.
      if (!(event.ctrlKey || event.metaKey) || box.value === box.defaultValue) return;
      if (event.key === "s") onValue(name, box.value.trim());
      else event.stopPropagation();
    },
  });
  cell.append(box);
}
