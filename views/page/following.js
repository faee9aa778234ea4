/* global byId, element */
/* exported followFile, isProbe */
// Under --watch. A page that was opened from a file may not read files, but it may load itself in a
// frame, and the two copies may talk.

const LOOK_MILLISECONDS = 700;
const isProbe = window.name === "interpretar-probe";

function followFile() {
  const mine = byId("data").textContent;
  if (isProbe) {
    parent.postMessage(mine, "*");
    return;
  }
  /** @type {HTMLIFrameElement | undefined} */
  let probe;
  window.addEventListener("message", ({ source, data: theirs }) => {
    if (source === probe?.contentWindow && theirs !== mine) location.reload();
  });
  const look = () => {
    probe?.remove();
    const src = `${location.pathname}?${Date.now()}`;
    probe = /** @type {HTMLIFrameElement} */ (element("iframe", { name: "interpretar-probe", src, hidden: "" }));
    probe.addEventListener("load", () => setTimeout(look, LOOK_MILLISECONDS), { once: true });
    document.body.append(probe);
  };
  setTimeout(look, LOOK_MILLISECONDS);
}
