// Work in progress, kept in this browser. Only the tab that owns the stored draft writes to it.
import { label } from "../page.js";
import { isFile, storedFile, storeFile } from "./files.js";
import { isSame } from "./link.js";

const VERSION = 1;

export class Draft {
  #calculator;
  #key;
  /** @type {string | null} the stored text as this tab last read or wrote it */
  #seen = null;
  #isOwner = false;

  /** @param {import("./calculator.js").Calculator} calculator */
  constructor(calculator) {
    this.#calculator = calculator;
    this.#key = `hvac-methods.draft.${calculator.spec.id}`;
  }

  /**
   * Puts the draft into the form, unless a link has brought other values. Then the user decides.
   * @param {boolean} cameByLink
   */
  async open(cameByLink) {
    const { form, spec } = this.#calculator;
    const stored = await this.#read();
    if (stored === "unreadable") return this.#standAside("draftUnreadable");
    if (stored && cameByLink) {
      const [linked, own] = [
        form.values,
        { ...spec.defaults, ...spec.starts[stored.start], ...stored.values },
      ];
      const differs = Object.keys(linked).some(
        (key) => spec.kinds[key] !== "file" && !isSame(linked[key], own[key]),
      );
      if (differs) return this.#standAside("draftKept");
    }
    if (stored) form.load(stored);
    this.#isOwner = true;
  }

  /** Whether the form shows the draft, as opposed to a link opened beside it. */
  get isShown() {
    return this.#isOwner;
  }

  save() {
    if (!this.#isOwner) return;
    const { form, spec, notices } = this.#calculator;
    const { values, ...origin } = form.case;
    const inputs = Object.entries(values).map(([key, value]) => {
      if (!isFile(value)) return [key, value];
      storeFile(`draft.${spec.id}.${key}`, value);
      return [key, { token: value.token, name: value.name }];
    });
    try {
      if (localStorage.getItem(this.#key) !== this.#seen) return this.#standAside("draftChanged");
      const text = JSON.stringify({ version: VERSION, ...origin, inputs: Object.fromEntries(inputs) });
      localStorage.setItem(this.#key, text);
      this.#seen = text;
    } catch {
      this.#isOwner = false;
      notices.show(label("storageFailed"), { topic: "draft" });
    }
  }

  #storedText() {
    try {
      return localStorage.getItem(this.#key);
    } catch {
      return null;
    }
  }

  /** @returns {Promise<Case | "unreadable" | null>} */
  async #read() {
    const { spec, notices } = this.#calculator;
    this.#seen = this.#storedText();
    if (this.#seen === null) return null;
    try {
      const { version, inputs, start = spec.firstStart, unconfirmed = [] } = JSON.parse(this.#seen);
      if (version !== VERSION || !Object.hasOwn(spec.starts, start)) return "unreadable";
      for (const [key, value] of Object.entries(inputs)) {
        if (spec.kinds[key] === "file" && value) {
          const file = await storedFile(`draft.${spec.id}.${key}`);
          inputs[key] = file?.token === value.token ? file : "";
          if (!inputs[key]) notices.show(label("fileMissing", { name: value.name }), { topic: "file" });
        } else if (!(spec.kinds[key] === "table" ? value.every(Boolean) : typeof value === "string")) {
          return "unreadable";
        }
      }
      const isEmpty = start === spec.firstStart && !Object.keys(inputs).length;
      return isEmpty ? null : { start, values: inputs, unconfirmed: [...unconfirmed] };
    } catch {
      return "unreadable";
    }
  }

  /** @param {string} reason */
  #standAside(reason) {
    this.#isOwner = false;
    const calculator = this.#calculator;
    const restoreDraft = async () => {
      await this.open(false);
      calculator.changed();
    };
    const replaceDraft = () => {
      this.#seen = this.#storedText();
      this.#isOwner = true;
      this.save();
    };
    /** @type {Record<string, () => unknown>} */
    const offers = reason === "draftUnreadable" ? { replaceDraft } : { restoreDraft, replaceDraft };
    calculator.notices.show(label(reason), { topic: "draft", offers });
  }
}
