// The reader's own texts, in the browser's storage. docs/playground.md gives the format.

import type { Work } from "./protocol.ts";
import { checkedWork } from "./work.ts";

const VERSION = 1;
const PREFIX = "interpretar.draft.";

export interface Draft {
  id: string;
  work: Work;
  /** In milliseconds since 1970. It also tells one state of a draft from the next. */
  savedAt: number;
}

function read(id: string): Draft | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + id) ?? "");
    return stored.version === VERSION ? { id, work: checkedWork(stored), savedAt: Number(stored.savedAt) } : undefined;
  } catch {
    // What a newer page has written is left as it is.
    return undefined;
  }
}

function storedIds(): string[] | undefined {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  } catch {
    return undefined;
  }
}

/** Each draft has a key of its own, so two tabs never write over each other's. */
export class Drafts {
  readonly hasStorage = storedIds() !== undefined;
  /** Those that the storage has refused. They last as long as the page. */
  readonly #unstored = new Map<string, Draft>();

  get areAllStored(): boolean {
    return this.#unstored.size === 0;
  }

  /** The newest comes first. */
  all(): Draft[] {
    const ids = new Set([...(storedIds() ?? []), ...this.#unstored.keys()]);
    return [...ids].flatMap((id) => this.find(id) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  }

  find(id: string): Draft | undefined {
    return this.#unstored.get(id) ?? read(id);
  }

  /** The work takes the place of `before`, unless another tab has changed that. Then it is a new draft. */
  save(work: Work, before?: Draft): Draft {
    const isOurs = before && (this.find(before.id)?.savedAt ?? before.savedAt) === before.savedAt;
    const id = isOurs ? before.id : crypto.getRandomValues(new Uint32Array(2)).join("-");
    const draft = { id, work, savedAt: Math.max(Date.now(), (before?.savedAt ?? 0) + 1) };
    this.#store(draft);
    return draft;
  }

  remove({ id }: Draft): void {
    this.#unstored.delete(id);
    if (this.hasStorage) localStorage.removeItem(PREFIX + id);
    for (const draft of [...this.#unstored.values()]) this.#store(draft);
  }

  #store(draft: Draft): void {
    try {
      localStorage.setItem(PREFIX + draft.id, JSON.stringify({ version: VERSION, savedAt: draft.savedAt, ...draft.work }));
      this.#unstored.delete(draft.id);
    } catch {
      this.#unstored.set(draft.id, draft);
    }
  }
}
