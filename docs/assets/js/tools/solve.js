// Solve backwards.
import { create, label, onActions } from "../page.js";

/** @param {import("./panel.js").Panel} panel */
export function connectSolve(panel) {
  const { calculator } = panel;

  async function solve() {
    const options = panel.read("result", "target", "input");
    const answer = await panel.ask("solve", options);
    if (!answer) return;
    panel.say(answer.message, "hv-verdict");
    for (const { typed, shown } of answer.solutions) {
      const onclick = () => {
        calculator.form.type(options.input, typed);
        calculator.changed();
        panel.output.replaceChildren();
      };
      panel.output.append(
        create("button", { type: "button", onclick }, label("useValue", { value: shown })),
        " ",
      );
    }
    for (const remark of answer.remarks) panel.output.append(create("p", { className: "hv-note" }, remark));
  }

  onActions(panel.element, { solve });
  panel.control("target").addEventListener("keydown", (event) => event.key === "Enter" && solve());
  panel.keepCurrent(() => panel.offerCurrentQuantities());
  panel.expireOnChange();
}
