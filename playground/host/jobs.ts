// What playground/wasm/support/process/jobs.cpp sends and expects.

import { type Service, textOf } from "./instance.ts";

interface Limits {
  number: number;
  seconds: number;
  mostOutput: number;
}

export interface ShellJob extends Limits {
  kind: "shell";
  line: string;
  /** It has a file only if it has an ending. */
  ending?: string;
  file: Uint8Array;
  input: Uint8Array;
}

export interface ToolJob extends Limits {
  kind: "tool";
  words: string[];
  environment: Record<string, string>;
  memory: number;
  ending: string;
  file: Uint8Array;
}

/** A coprocess only starts. It then gets lines, until we hang up. */
export interface ProgramJob extends Limits {
  kind: "program" | "coprocess";
  words: string[];
  /** Their bytes follow one another in `file`. */
  files: { name: string; size: number }[];
  file: Uint8Array;
  input: Uint8Array;
}

export interface LineJob extends Limits {
  kind: "line" | "hangUp";
  input: Uint8Array;
}

export type Job = ShellJob | ToolJob | ProgramJob | LineJob;

export interface JobResult {
  number: number;
  reason: "exit" | "signal" | "timeout" | "flood" | "answered";
  code: number;
  seconds: number;
  out: Uint8Array;
  err: Uint8Array;
}

/** `next` waits until some job has ended. */
export function jobServices(start: (job: Job) => void, next: () => JobResult): Record<string, Service> {
  return {
    startJob: (work, input, file) => start({ ...JSON.parse(textOf(work)), input, file }),
    awaitJob() {
      const { out, err, ...end } = next();
      return [JSON.stringify(end), out, err];
    },
  };
}
