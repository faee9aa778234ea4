// Under --watch. A page that was opened from a file may not read files, but it may load itself in a
// frame, and the two copies may talk.
import { element } from "./elements.js";

const LOOK_MILLISECONDS = 500;
const PROBE_NAME = "interpretar-probe";
const MISSES_BEFORE_SAYING_SO = 3;

export function isProbe() {
  return window.name === PROBE_NAME;
}

/**
 * In the frame: tells the page what the file holds now. The page's own version is in the address.
 * @param {WatchStatus} status
 * @param {string} data
 */
export function answerProbe(status, data) {
  parent.postMessage({ status, data: location.hash.slice(1) === status.version ? undefined : data }, "*");
}

/**
 * Why the page may not be that of the last save.
 * @param {WatchStatus | undefined} status nothing if the page's file cannot be read
 */
export function describeStatus(status) {
  if (!status) return "This page has stopped following its file, which is gone or was written without --watch.";
  const old = status.version ? " This page shows an earlier save." : "";
  switch (status.state) {
    case "ready": return "";
    case "running": return `The last save is still running. If it never ends, add --timeout 5 to see its steps.${old}`;
    case "failed": return `The last save gave no page: ${status.text || "see the terminal"}.${old}`;
    case "stopped": return "--watch has ended, so this page no longer follows your files.";
  }
}

/**
 * @param {WatchStatus} first
 * @param {(status: WatchStatus | undefined, data?: PageData) => void} tell
 */
export function followFile(first, tell) {
  let { version } = first;
  let misses = 0;
  /** @type {HTMLIFrameElement | undefined} */
  let probe;
  window.addEventListener("message", ({ source, data: { status, data } }) => {
    if (source !== probe?.contentWindow) return;
    misses = 0;
    version = status.version;
    // A new watcher has no page of its own at first, so the old one stays.
    tell(status, data && version ? JSON.parse(data) : undefined);
  });
  const look = () => {
    if (misses++ === MISSES_BEFORE_SAYING_SO) tell(undefined);
    probe?.remove();
    probe = element("iframe", { name: PROBE_NAME, src: `${location.pathname}?${Date.now()}#${version}`, hidden: "" });
    // Not every browser tells us when the file is missing.
    const patience = setTimeout(look, 10 * LOOK_MILLISECONDS);
    probe.addEventListener("load", () => {
      clearTimeout(patience);
      setTimeout(look, LOOK_MILLISECONDS);
    }, { once: true });
    document.body.append(probe);
  };
  setTimeout(look, LOOK_MILLISECONDS);
}
