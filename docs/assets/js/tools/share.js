// The link, its QR code, the embedding snippet and the citation.
import { renderSVG } from "uqr";
import { action, create, download, LANGUAGE, label, onActions } from "../page.js";

const MODULE = 8;

/** @param {string} address */
function qrCode(address) {
  try {
    return renderSVG(address, { border: 4, pixelSize: MODULE });
  } catch {
    return "";
  }
}

/** @param {import("./panel.js").Panel} panel */
export function connectShare(panel) {
  const { calculator } = panel;
  const { spec, page } = calculator;
  let qr = "";

  async function refresh() {
    const link = await calculator.link();
    panel.control("link").value = link.href;
    const src = new URL(`../../embed/${spec.id}/${link.search}${link.hash}`, page).href;
    const frame = create("iframe", {
      src,
      title: spec.title,
      width: "100%",
      height: "900",
      allow: "clipboard-write",
    });
    frame.setAttribute("style", "border:0");
    panel.control("embed").value = frame.outerHTML;
    const date = new Date().toLocaleDateString(LANGUAGE === "cs" ? "cs" : "en-GB", { dateStyle: "long" });
    const { title, site, version } = spec;
    panel.control("citation").value = label("citation", { title, site, version, date, address: page.href });
    qr = qrCode(link.href);
    const picture = create("img", {
      src: `data:image/svg+xml,${encodeURIComponent(qr)}`,
      alt: label("qrCode"),
    });
    // Fewer than three pixels a module do not scan from a screen.
    picture.width = Math.max(220, (Number(/viewBox="0 0 (\d+)/.exec(qr)?.[1]) / MODULE) * 3);
    panel.control("qr").replaceChildren(qr ? picture : label("qrTooLong"));
    action(panel.element, "download-qr").hidden = !qr;
    panel.output.replaceChildren(calculator.files.length ? label("linkLacksFile") : "");
  }

  onActions(panel.element, {
    copy: (button) => calculator.notices.copy(panel.control(button.dataset.copies ?? "").value, panel.output),
    "download-qr": () => download(`${spec.id}-qr.svg`, qr, "image/svg+xml"),
    async "download-results"() {
      const answer = await panel.ask("results_csv");
      if (answer) download(`${spec.id}.csv`, answer.csv, "text/csv");
    },
  });
  panel.element.addEventListener("opened", refresh);
  calculator.addEventListener("change", () => panel.element.hidden || refresh());
}
