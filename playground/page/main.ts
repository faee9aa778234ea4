// Starts the page, and connects its buttons and keys.

import { byId } from "../../views/page/elements.js";
import { connectTheme } from "../../views/page/theme.js";
import { connectManualLinks, showManual } from "./manual.ts";
import { notify } from "./notices.ts";
import { Playground } from "./playground.ts";

/** A module with a tail call, which of all that we use came last to the browsers. */
const TAIL_CALL = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 0, 18, 0, 11];

function connectButtons(playground: Playground): void {
  const actions: Record<string, () => unknown> = {
    "run": () => playground.runner.run(),
    "stop": () => playground.runner.stop(),
    "open": () => byId("file").click(),
    "save": () => playground.save(),
    "share": () => playground.share(),
    "delete": () => playground.deleteDraft(),
    "show-manual": () => showManual(playground.language.name),
    "close-manual": () => (byId("manual") as HTMLDialogElement).close(),
    "show-steps": () => ((playground.steps.isOpen = !playground.steps.isOpen), playground.runner.explain()),
  };
  for (const [id, act] of Object.entries(actions)) byId(id).addEventListener("click", act);
  addEventListener("keydown", (event) => {
    const act = event.ctrlKey || event.metaKey ? { Enter: actions.run, s: actions.save }[event.key] : undefined;
    if (act) event.preventDefault();
    act?.();
  });
}

function connectFiles(playground: Playground): void {
  const picker = byId("file") as HTMLInputElement;
  picker.addEventListener("change", () => {
    void playground.openFiles([...(picker.files ?? [])]);
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void playground.openFiles(files);
  });
}

async function start(): Promise<void> {
  const playground = new Playground();
  await playground.openAddress();
  connectButtons(playground);
  connectFiles(playground);
  connectManualLinks();
  addEventListener("hashchange", () => void playground.openAddress());
}

connectTheme();
if (globalThis.WebAssembly?.validate(new Uint8Array(TAIL_CALL)) && "DecompressionStream" in globalThis) void start();
else notify("This browser is too old for the playground, or has WebAssembly turned off. It needs Chrome 112, Firefox 121 or Safari 18.2, or a later one.");
