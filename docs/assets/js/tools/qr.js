// An address as a QR code.
import { renderSVG } from "uqr";
import { create, label } from "../page.js";

const MODULE = 8;

/** @param {string} address */
export function qrCode(address) {
  try {
    return renderSVG(address, { border: 4, pixelSize: MODULE });
  } catch {
    return "";
  }
}

/** @param {string} qr the SVG, or nothing where the address was too long */
export function qrPicture(qr) {
  const picture = create("img", {
    src: `data:image/svg+xml,${encodeURIComponent(qr)}`,
    alt: label("qrCode"),
  });
  // Fewer than three pixels a module do not scan from a screen.
  picture.width = Math.max(220, (Number(/viewBox="0 0 (\d+)/.exec(qr)?.[1]) / MODULE) * 3);
  return qr ? picture : label("qrTooLong");
}
