// The command runs in a thread of its own, which has a large stack and may block. It asks the main
// thread for whatever Node can only do without blocking.

import type { MessagePort } from "node:worker_threads";
import type { Job } from "../host/jobs.ts";

export type Request =
  | { kind: "startJob"; job: Job }
  | { kind: "readLine"; prompt: string }
  | { kind: "complete"; words: string[]; replaced: string };

/** As playground/wasm/cli/interpreter/line_editor.cpp reads it. */
export type Typing = [event: "line" | "complete", text: string] | [event: "end" | "interrupted"];

/** The places in `flags`. */
export const REPLIES_SENT = 0;
export const IS_INTERRUPTED = 1;

export interface CommandSetup {
  words: string[];
  stackBytes: number;
  replies: MessagePort;
  flags: Int32Array;
}
