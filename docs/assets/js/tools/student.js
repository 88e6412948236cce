// An exercise as a student sees it: varied inputs, no results until the answers have been checked.
import { action, all, onActions, role } from "../page.js";
import { Panel } from "./panel.js";

/**
 * @param {import("../calculator/calculator.js").Calculator} calculator
 * @param {URLSearchParams} query
 */
export function startExercise(calculator, query) {
  const { root, form, view } = calculator;
  const panel = new Panel(calculator, role(root, "exercise"));
  const variant = panel.control("variant");
  const questions = panel.control("questions");
  const reveal = action(panel.element, "reveal");
  const base = {
    values: form.applicableValues,
    seed: query.get("_exercise"),
    tolerance: query.get("_tolerance") ?? "2",
    ...Object.fromEntries(["vary", "ask", "text"].map((name) => [name, query.get(`_${name}`) ?? ""])),
  };

  /** @param {boolean} isAsking */
  function setAsking(isAsking) {
    calculator.isExercise = isAsking;
    root.dataset.exercise = isAsking ? "asking" : "revealed";
    for (const control of all(
      root,
      ".hv-inputs :is(select, button, [type=file], [type=range], [type=checkbox])",
    ))
      control.toggleAttribute("disabled", true);
    for (const control of all(root, ".hv-inputs input")) control.toggleAttribute("readonly", true);
    for (const pager of all(root, '[data-role="pager"] button')) pager.toggleAttribute("disabled", false);
    reveal.disabled = true;
  }

  async function pose() {
    setAsking(true);
    view.showResults({});
    form.suggest({}, {});
    questions.replaceChildren();
    const url = new URL(location.href);
    url.searchParams.set("_variant", variant.value);
    history.replaceState(history.state, "", url);
    const answer = await panel.ask("exercise", { ...base, variant: variant.value });
    if (answer) {
      form.fill(answer.values);
      for (const group of all(root, ".hv-inputs details.hv-group")) group.setAttribute("open", "");
      questions.innerHTML = answer.html;
      setAsking(true);
    }
    if (root.dataset.state !== "failed") view.setState(answer ? "live" : "invalid");
  }

  onActions(root, {
    async "check-answers"() {
      const entries = /** @type {HTMLInputElement[]} */ (all(questions, "[data-answer]"));
      const answers = Object.fromEntries(entries.map((entry) => [entry.dataset.answer, entry.value]));
      const marked = await panel.ask("check_answers", { ...base, variant: variant.value, answers });
      if (!marked) return;
      panel.output.innerHTML = marked.html;
      reveal.disabled = !calculator.isExercise;
    },
    reveal() {
      setAsking(false);
      for (const working of all(root, ".hv-working")) working.setAttribute("open", "");
      calculator.recalculate();
    },
    retry() {
      if (!calculator.isExercise || questions.firstChild) return;
      view.setState("loading");
      pose();
    },
  });
  variant.value = query.get("_variant") ?? String(1 + Math.floor(Math.random() * 9999));
  variant.addEventListener("change", pose);
  panel.element.hidden = false;
  pose();
}
