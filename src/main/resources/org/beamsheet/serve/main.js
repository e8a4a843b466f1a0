// Starts the page, and ties its buttons and keys to what they do.

import { ask, download } from "./api.js";
import { byId, complain } from "./dom.js";
import { Editor } from "./editor.js";
import { ProjectFile } from "./file.js";
import { Schema } from "./schema.js";
import { Sheet } from "./sheet.js";
import { Workspace } from "./workspace.js";

const loaded = new Promise((resolve) => addEventListener("load", resolve));
const [disk, schemaJson, styles] = await Promise.all([ask("file"), ask("schema"), ask("styles"), loaded]).catch((failure) => {
  complain(failure);
  throw failure;
});

const schema = new Schema(schemaJson);
const editor = new Editor(byId("text"), disk.text, schema, () => {
  file.showState();
  workspace.inputChanged();
});
const file = new ProjectFile(disk, editor);
const sheet = new Sheet(onKey);
const workspace = new Workspace(editor, schema, sheet, showText);

function showTab(name) {
  for (const panel of ["form", "text"]) {
    byId(panel).hidden = panel !== name;
    byId(`${panel}-tab`).setAttribute("aria-selected", panel === name);
  }
}

function showText() {
  showTab("text");
  editor.focus();
}

function showForm() {
  showTab("form");
  byId("form").querySelector("input")?.focus();
}

const whenSettled = (action) => () => workspace.settled().then(action).catch(complain);
const save = whenSettled(() => file.save());
const undo = whenSettled(() => editor.undo());
const redo = whenSettled(() => editor.redo());

const JUMPS = { 1: () => byId("beams").focus(), 2: showForm, 3: showText, 4: () => sheet.focus() };

function onKey(event) {
  // The editor has undone its own; AltGr, which types letters, arrives as Ctrl with Alt.
  const control = event.ctrlKey || event.metaKey;
  if (event.defaultPrevented || control === event.altKey) return;
  const action = control
    ? { s: save, z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()]
    : event.code === `Digit${event.key}` && JUMPS[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

async function fetchFile(button) {
  if (button.hasAttribute("aria-busy")) return;
  button.setAttribute("aria-busy", "true");
  await whenSettled(async () => {
    const audit = button.id === "audit";
    const style = byId("style").value;
    const warnings = await download({ text: editor.text, format: button.dataset.format, audit, style: audit && style !== "full" ? "standard" : style });
    if (warnings) complain(new Error(warnings));
  })();
  button.removeAttribute("aria-busy");
}

const clicks = {
  save,
  undo,
  redo,
  "form-tab": () => showTab("form"),
  "text-tab": showText,
  "add-beam": () => workspace.addBeam(),
  "copy-beam": () => workspace.copyBeam(),
  "remove-beam": () => workspace.removeBeam(),
};
for (const [id, action] of Object.entries(clicks)) byId(id).onclick = action;
for (const button of document.querySelectorAll("[data-format]")) button.onclick = () => fetchFile(button);
addEventListener("keydown", onKey);
// A schedule or an export of forces may have been saved while another program had the focus.
addEventListener("focus", () => workspace.inputChanged());
byId("style").append(...styles.map((style) => new Option(style)));
byId("style").onchange = byId("by-hand").onchange = workspace.refresh;
workspace.refresh();
