// Plots a result against an input, and compares the current case with a pinned one.
import { isFile } from "../calculator/files.js";
import { action, create, onActions } from "../page.js";

/** @param {import("./panel.js").Panel} panel */
export function connectWhatIf(panel) {
  const { calculator } = panel;
  /** @type {Case | null} */
  let pinned = null;

  const pinnedFiles = () => Object.values(pinned?.values ?? {}).filter(isFile);

  async function plot() {
    const answer = await panel.ask(
      "sweep",
      { ...panel.read("result", "input", "from", "to"), pinned },
      pinnedFiles(),
    );
    if (!answer) return;
    panel.output.innerHTML = answer.html;
    panel.control("from").placeholder = answer.from;
    panel.control("to").placeholder = answer.to;
  }

  async function compare() {
    const place = panel.control("comparison");
    action(panel.element, "unpin").hidden = !pinned;
    const answer = pinned && (await calculator.ask("compare", { pinned }, pinnedFiles()));
    if (answer?.errors)
      place.replaceChildren(create("p", { className: "hv-error" }, answer.errors[0].message));
    else place.innerHTML = answer && pinned ? answer.html : "";
  }

  /** @param {Case | null} shown */
  function pin(shown) {
    pinned = shown;
    compare();
    if (panel.output.querySelector("svg")) plot();
  }

  onActions(panel.element, {
    plot,
    pin: () => pin(calculator.form.case),
    unpin: () => pin(null),
  });
  panel.control("input").addEventListener("change", () => {
    for (const end of ["from", "to"]) Object.assign(panel.control(end), { value: "", placeholder: "" });
  });
  panel.keepCurrent(() => {
    panel.offerCurrentQuantities();
    compare();
  });
  panel.expireOnChange();
}
