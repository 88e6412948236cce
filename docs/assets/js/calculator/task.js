// Keeps a learning path's task in view above the calculator that its link opened.
import { all, create } from "../page.js";

/**
 * @param {import("./calculator.js").Calculator} calculator
 * @param {string} task the path's name and the step's number, such as `heating-3`
 */
export async function showTask({ root, page }, task) {
  const [, name, number] = /^([a-z-]+)-(\d+)$/.exec(task) ?? [];
  const path = new URL(`../../paths/${name}/#step-${number}`, page);
  const response = name ? await fetch(path).catch(() => null) : null;
  if (!response?.ok) return;
  const heading = new DOMParser()
    .parseFromString(await response.text(), "text/html")
    .getElementById(`step-${number}`);
  let answer = heading?.nextElementSibling;
  while (answer && !answer.matches("details")) answer = answer.nextElementSibling;
  if (!heading || !answer?.previousElementSibling) return;
  const title = create("a", { href: path.href }, heading.firstChild?.textContent ?? "");
  const note = create("aside", { className: "hv-task" }, answer.previousElementSibling, answer);
  for (const link of all(note, "a"))
    link.setAttribute("href", new URL(link.getAttribute("href") ?? "", path).href);
  note.prepend(create("p", { className: "hv-legend" }, title));
  root.prepend(note);
}
