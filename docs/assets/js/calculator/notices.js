// Messages about links, files and storage, as opposed to the calculation.
import { create, label, role } from "../page.js";

export class Notices {
  #place;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#place = role(root, "notices");
  }

  /**
   * A notice replaces an earlier one on the same topic.
   * @param {string} text
   * @param {{topic?: string, beside?: HTMLElement, offers?: Record<string, () => unknown>}} options
   */
  show(text, { topic = "general", beside, offers = {} } = {}) {
    const place = beside ?? this.#place;
    place.querySelector(`:scope > [data-topic="${topic}"]`)?.remove();
    const notice = create(
      "div",
      { className: "hv-notice", role: beside ? "status" : null },
      create("span", {}, text),
    );
    notice.dataset.topic = topic;
    for (const [key, accept] of [...Object.entries(offers), /** @type {const} */ (["dismiss", () => {}])]) {
      const onclick = () => {
        notice.remove();
        accept();
      };
      notice.append(create("button", { type: "button", onclick }, label(key)));
    }
    place.append(notice);
  }

  /**
   * To be called straight from a click: WebKit refuses the clipboard once anything has been awaited.
   * @param {string | Promise<string>} text
   * @param {HTMLElement} [beside]
   * @param {string | Promise<string>} [html] the same for programs that take formatted text
   */
  async copy(text, beside, html) {
    const forms = Object.entries({ "text/plain": text, ...(html && { "text/html": html }) });
    const blobs = forms.map(([type, content]) => [
      type,
      Promise.resolve(content).then((it) => new Blob([it], { type })),
    ]);
    try {
      if (typeof ClipboardItem === "undefined") await navigator.clipboard.writeText(await text);
      else await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
      this.show(label("copied"), { topic: "copy", beside });
    } catch {
      this.show(`${label("copyByHand")} ${await text}`, { topic: "copy", beside });
    }
  }
}
