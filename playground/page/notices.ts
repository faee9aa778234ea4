import { button, byId, element, fill } from "../../views/page/elements.js";

/** Shows a message above the editor, in place of the one before. */
export function notify(...message: (Node | string)[]): void {
  fill(byId("message-bar"), element("p", {}, ...message), button(dismiss, { "aria-label": "Close this message" }, "×"));
}

export function dismiss(): void {
  fill(byId("message-bar"));
}

/** This one stays for as long as it is true. */
export function warnOfStorage(text: string): void {
  if (byId("storage-bar").textContent !== text) byId("storage-bar").textContent = text;
}
