import { byId, fill } from "../../views/page/elements.js";

/** The manual's pages are templates, which ../bundle/manual.ts has made from docs/. */
export function showManual(page: string, heading = ""): void {
  const template = [...document.querySelectorAll("template")].find(({ dataset }) => dataset.page === page);
  if (!template) return;
  const [dialog, text] = [byId("manual") as HTMLDialogElement, byId("manual-text")];
  fill(text, template.content.cloneNode(true));
  if (!dialog.open) dialog.showModal();
  text.scrollTop = 0;
  [...text.querySelectorAll<HTMLElement>("[data-heading]")].find(({ dataset }) => dataset.heading === heading)?.scrollIntoView();
  text.focus({ preventScroll: true });
}

/** The address's fragment belongs to the work, so the manual's links do not use it. */
export function connectManualLinks(): void {
  byId("manual").addEventListener("click", ({ target }) => {
    const { to, at } = (target as Element).closest<HTMLElement>("[data-to]")?.dataset ?? {};
    if (to !== undefined) showManual(to, at);
  });
}
