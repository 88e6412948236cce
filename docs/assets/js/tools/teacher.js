// Makes an exercise's link, and prints its variants with an answer key.
import { printOnly } from "../calculator/print.js";
import { all, create, label, onActions } from "../page.js";
import { qrCode, qrPicture } from "./qr.js";

/** @param {import("./panel.js").Panel} panel */
export function connectTeacher(panel) {
  const { calculator } = panel;
  panel.control("seed").value = Math.random().toString(36).slice(2, 7);

  const boxes = (/** @type {string} */ name) =>
    /** @type {HTMLInputElement[]} */ (all(panel.control(name), "input"));
  const ticked = (/** @type {string} */ name) =>
    boxes(name)
      .filter((box) => box.checked && !box.parentElement?.hidden)
      .map((box) => box.value)
      .join(",");
  const choices = () => ({ vary: ticked("vary"), ask: ticked("ask"), ...panel.read("text") });

  panel.keepCurrent(() => {
    const { form, root } = calculator;
    for (const box of boxes("vary")) box.parentElement?.toggleAttribute("hidden", !form.applies(box.value));
    for (const box of boxes("ask"))
      box.parentElement?.toggleAttribute("hidden", !root.querySelector(`[data-result="${box.value}"]`));
  });

  onActions(panel.element, {
    async "exercise-link"() {
      const { seed, tolerance } = panel.read("seed", "tolerance");
      if (!(await panel.ask("exercise", { seed, tolerance, variant: "1", ...choices() }))) return;
      const { href } = await calculator.link(calculator.page, {
        _exercise: seed.trim(),
        _tolerance: tolerance,
        ...Object.fromEntries(
          Object.entries(choices()).flatMap(([key, value]) => (value ? [[`_${key}`, value]] : [])),
        ),
      });
      panel.output.append(create("a", { href, target: "_blank", className: "hv-address" }, href));
      panel.output.append(create("div", {}, qrPicture(qrCode(href))));
      if (calculator.files.length)
        panel.output.append(create("p", { className: "hv-error" }, label("linkLacksFile")));
      calculator.notices.copy(href, panel.output);
    },
    async "print-variants"() {
      const answer = await panel.ask("variants", {
        ...panel.read("seed", "tolerance", "count"),
        ...choices(),
      });
      if (!answer) return;
      document.querySelector(".hv-variants")?.remove();
      document.body.append(create("div", { className: "hv-variants", innerHTML: answer.html }));
      printOnly("hv-variants-only");
    },
  });
  panel.expireOnChange();
}
