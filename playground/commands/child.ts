// One child process, with its scratch folder and what it has written.

import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { JobResult, ProgramJob, ShellJob } from "../host/jobs.ts";

export type End = Pick<JobResult, "reason" | "code">;

const IS_WINDOWS = process.platform === "win32";
/** As in support/process/jobs.hpp. */
const CANNOT_RUN = 126;
const LINE_END = 10;

/** The path must be safe in a command, with or without quotes. */
function makeScratchFolder(): string {
  return mkdtempSync(join(IS_WINDOWS || /^\/[\w/.-]*$/.test(tmpdir()) ? tmpdir() : "/tmp", "interpretar-"));
}

function withFile(line: string, path: string): string {
  // On Windows the folder has the user's name, which may have a space.
  return line.replace(IS_WINDOWS ? /"\{\}"|\{\}/g : /\{\}/g, () => (IS_WINDOWS ? `"${path}"` : path));
}

export class Child {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #ended: Promise<End>;
  #folder?: string;
  #written: Record<"out" | "err", Buffer[]> = { out: [], err: [] };
  #room = 0;
  #onLine?: (end: End) => void;

  constructor(job: ShellJob | ProgramJob) {
    const child = (this.#process = this.#start(job));
    this.#room = job.mostOutput;
    // A command need not read its input.
    child.stdin.on("error", () => {});
    if (job.kind !== "coprocess") child.stdin.end(job.input);
    this.#ended = new Promise((resolve) => {
      const keepIn = (stream: "out" | "err") => (chunk: Buffer) => {
        this.#written[stream].push(chunk);
        if ((this.#room -= chunk.length) < 0) resolve({ reason: "flood", code: 0 });
        if (stream === "out" && chunk.at(-1) === LINE_END) this.#onLine?.({ reason: "answered", code: 0 });
      };
      child.stdout.on("data", keepIn("out"));
      child.stderr.on("data", keepIn("err"));
      child.on("error", () => resolve({ reason: "exit", code: CANNOT_RUN }));
      // What it has left running would keep its output open.
      child.on("exit", () => this.#killGroup());
      child.on("close", (code, signal) => resolve(signal ? { reason: "signal", code: constants.signals[signal] } : { reason: "exit", code: code ?? 0 }));
    });
  }

  #start(job: ShellJob | ProgramJob): ChildProcessWithoutNullStreams {
    const options = { detached: !IS_WINDOWS, windowsHide: true };
    if (job.kind === "shell") {
      const line = job.ending === undefined ? job.line : withFile(job.line, this.#save(`program${job.ending}`, job.file));
      return spawn(line, { ...options, shell: true });
    }
    let offset = 0;
    for (const { name, size } of job.files) this.#save(name, job.file.subarray(offset, (offset += size)));
    return spawn(job.words[0], job.words.slice(1), { ...options, cwd: this.#folder });
  }

  #save(name: string, bytes: Uint8Array): string {
    const path = join((this.#folder ??= makeScratchFolder()), name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes, { mode: 0o700 });
    return path;
  }

  end(): Promise<End> {
    return this.#ended;
  }

  /** Waits for a line in reply, or for the end. */
  send(line: Uint8Array, mostOutput: number): Promise<End> {
    this.#room = mostOutput;
    this.#process.stdin.write(line);
    return Promise.race([this.#ended, new Promise<End>((resolve) => (this.#onLine = resolve))]);
  }

  takeOutput(): Pick<JobResult, "out" | "err"> {
    const { out, err } = this.#written;
    return { out: Buffer.concat(out.splice(0)), err: Buffer.concat(err.splice(0)) };
  }

  stop(): void {
    this.#killGroup();
    this.#process.stdout.destroy();
    this.#process.stderr.destroy();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }

  #killGroup(): void {
    const { pid, exitCode } = this.#process;
    if (pid === undefined) return;
    try {
      if (!IS_WINDOWS) process.kill(-pid, "SIGKILL");
      else if (exitCode === null) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    } catch {
      // All of it has ended already.
    }
  }
}
