// Runs the calculator over a table of cases, a slice at a time so that it can report progress and stop.
import { takeFile } from "../calculator/files.js";
import { action, download, label, onActions, one } from "../page.js";

/** @param {import("./panel.js").Panel} panel */
export function connectBatch(panel) {
  const { calculator, element } = panel;
  const progress = one(element, "progress");
  const picker = panel.control("cases");
  let isCancelled = false;
  let csv = "";

  /** @param {boolean} isRunning */
  function showRunning(isRunning) {
    progress.hidden = action(element, "batch-cancel").hidden = !isRunning;
    picker.disabled = isRunning;
    action(element, "batch-download").hidden = isRunning || !csv;
  }

  /** @param {OpenedFile} file */
  async function run(file) {
    let state = await panel.ask("batch_start", { file: file.token }, [file]);
    while (state && state.done < state.count && !isCancelled && !calculator.lifetime.aborted) {
      progress.setAttribute("value", String(state.done / state.count));
      panel.say(label("batchProgress", state));
      state = await panel.ask("batch_continue", { values: {} });
    }
    const report = state && (await panel.ask("batch_report", { values: {} }));
    if (!state || !report) return;
    csv = report.csv;
    panel.say(label(state.done < state.count ? "batchCancelled" : "batchProgress", state), "hv-verdict");
    panel.output.insertAdjacentHTML("beforeend", report.html);
  }

  picker.addEventListener("change", async () => {
    const file = await takeFile(picker, (message) => panel.say(message, "hv-error"));
    if (!file) return;
    [isCancelled, csv] = [false, ""];
    showRunning(true);
    await run(file);
    showRunning(false);
  });

  onActions(element, {
    "batch-cancel"() {
      isCancelled = true;
    },
    "batch-download": () => download(`${calculator.spec.id}-batch.csv`, csv, "text/csv"),
    async "batch-template"() {
      const answer = await calculator.ask("batch_template", { values: calculator.form.applicableValues });
      if (answer.errors) panel.say(answer.errors[0].message, "hv-error");
      else download(`${calculator.spec.id}-cases.csv`, answer.csv, "text/csv");
    },
  });
}
