// A calculator in another site's frame.

export function startEmbedded() {
  document.body.classList.toggle(
    "hv-compact",
    new URLSearchParams(location.search).get("_view") === "compact",
  );
  // A host that listens can fit its frame. The height is no secret, so any origin may hear it.
  new ResizeObserver(() =>
    parent.postMessage(
      { hvacMethodsHeight: Math.ceil(document.documentElement.getBoundingClientRect().height) },
      "*",
    ),
  ).observe(document.body);
}
