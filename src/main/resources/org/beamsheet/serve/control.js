// One labelled field of the form.

import { element, say } from "./dom.js";

function shown(value) {
  if (Array.isArray(value)) return value.map(shown).join(", ");
  if (value && typeof value === "object") return Object.entries(value).map(([key, part]) => `${key} ${shown(part)}`).join(", ");
  return String(value ?? "");
}

export class Control {
  #options;
  #onEdit;
  /** Edits not yet in the file; until they are, the field is ahead of it and must be left alone. */
  #unsent = 0;
  /** Whether more has been typed since the last edit was sent. */
  #typedOn = false;

  constructor(field, path, { choices, help, readOnly }, onEdit) {
    Object.assign(this, { field, path, key: path.join(".") });
    this.#onEdit = onEdit;
    this.#options = field.options ?? (field.free ? [] : choices.map((choice) => [choice, choice]));
    const id = `field-${this.key}`;
    const attributes = { id, title: [help, field.hint].filter(Boolean).join(" "), disabled: readOnly, "aria-describedby": `${id}-note` };
    this.input = this.#options.length
      ? element("select", { ...attributes, onchange: () => this.#send() })
      : element("input", { ...attributes, autocomplete: "off", spellcheck: "false", oninput: () => this.#typed() });
    this.note = element("small", { id: `${id}-note`, hidden: "" });
    const label = element("label", { for: id }, field.label, field.unit && element("span", {}, ` ${field.unit}`));
    this.node = element("div", { class: field.wide ? "field wide" : "field" }, label, this.input, this.note);
  }

  show(own, inherited) {
    this.inherits = own === undefined && inherited != null;
    this.node.classList.toggle("inherited", this.inherits);
    if (this.#unsent) return;
    const blank = shown(inherited) || (this.field.blank ?? "");
    if (this.#options.length) return this.#showOptions(own, blank);
    this.input.placeholder = blank;
    if (shown(this.#value()) !== shown(own)) this.input.value = shown(own);
  }

  showErrors(messages) {
    say(this.note, messages.join(" ") || (this.inherits && "from defaults"));
    this.node.classList.toggle("wrong", messages.length > 0);
    this.input.setAttribute("aria-invalid", messages.length > 0);
  }

  /** Sends what was typed without waiting for the edit before it. */
  flush() {
    if (this.#typedOn) this.#send();
  }

  #showOptions(own, blank) {
    const options = [[blank, ""], ...this.#options];
    if (!options.some(([, value]) => shown(value) === shown(own))) options.push([shown(own), own]);
    const labels = options.map(([label], index) => (index ? label : label ? `(${label})` : "–"));
    if (String(labels) !== String([...this.input.options].map((option) => option.text))) {
      this.input.replaceChildren(...options.map(([, value], index) => new Option(labels[index], JSON.stringify(value))));
    }
    this.input.selectedIndex = options.findIndex(([, value]) => shown(value) === shown(own));
  }

  #value() {
    if (this.#options.length) return JSON.parse(this.input.value);
    const text = this.input.value.trim();
    // A comma parts values only before a space: "4,5" may be a decimal, and the program refuses it.
    const parts = text.split(/,\s+/);
    return this.field.list && parts.length > 1 ? parts : text;
  }

  #typed() {
    this.#typedOn = true;
    if (!this.#unsent) this.#send();
  }

  #send() {
    this.#typedOn = false;
    this.#unsent++;
    this.#onEdit(this.#value()).finally(() => {
      this.#unsent--;
      this.flush();
    });
  }
}
