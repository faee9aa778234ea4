// Runs other people's commands, Bison and Flex, each within its limits. This is no sandbox.

import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Job, JobResult, ShellJob, ToolJob } from "../host/jobs.ts";

type End = Pick<JobResult, "reason" | "code">;

const IS_WINDOWS = process.platform === "win32";
/** As in support/process/jobs.hpp. */
const CANNOT_RUN = 126;
const TOOL_STACK_MEGABYTES = 64;
/** A longer delay would make Node's timer ring at once. */
const LONGEST_DELAY = 2 ** 31 - 1;
const NOTHING = new Uint8Array();

function killGroup({ pid, exitCode }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (!IS_WINDOWS) process.kill(-pid, "SIGKILL");
    else if (exitCode === null) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
  } catch {
    // All of it has ended already.
  }
}

/** The path must be safe in a command, with or without quotes. */
function makeScratchFolder(): string {
  return mkdtempSync(join(IS_WINDOWS || /^\/[\w/.-]*$/.test(tmpdir()) ? tmpdir() : "/tmp", "interpretar-"));
}

function withFile(line: string, path: string): string {
  // On Windows the folder has the user's name, which may have a space.
  return line.replace(IS_WINDOWS ? /"\{\}"|\{\}/g : /\{\}/g, () => (IS_WINDOWS ? `"${path}"` : path));
}

export class Children {
  readonly #stoppers = new Set<() => void>();

  run(job: Job): Promise<JobResult> {
    return job.kind === "shell" ? this.#runShell(job) : this.#runTool(job);
  }

  stopAll(): void {
    for (const stop of this.#stoppers) stop();
  }

  async #runTool(job: ToolJob): Promise<JobResult> {
    const thread = new Worker(join(__dirname, "tool_thread.js"), { workerData: job, resourceLimits: { stackSizeMb: TOOL_STACK_MEGABYTES } });
    const late: JobResult = { number: job.number, reason: "timeout", code: 0, seconds: job.seconds, out: NOTHING, err: NOTHING };
    return this.#supervise(job, late, () => void thread.terminate(), new Promise((resolve, reject) => thread.on("message", resolve).on("error", reject)));
  }

  async #runShell(job: ShellJob): Promise<JobResult> {
    const folder = job.ending === undefined ? undefined : makeScratchFolder();
    const path = folder && join(folder, `program${job.ending}`);
    if (path) writeFileSync(path, job.file);
    const start = performance.now();
    const child = spawn(path ? withFile(job.line, path) : job.line, { shell: true, detached: !IS_WINDOWS, windowsHide: true });
    // A command need not read its input.
    child.stdin.on("error", () => {}).end(job.input);

    const [out, err]: Buffer[][] = [[], []];
    const ended = new Promise<End>((resolve) => {
      let room = job.mostOutput;
      const keepIn = (chunks: Buffer[]) => (chunk: Buffer) => {
        chunks.push(chunk);
        if ((room -= chunk.length) < 0) resolve({ reason: "flood", code: 0 });
      };
      child.stdout.on("data", keepIn(out));
      child.stderr.on("data", keepIn(err));
      child.on("error", () => resolve({ reason: "exit", code: CANNOT_RUN }));
      // What it has left running would keep its output open.
      child.on("exit", () => killGroup(child));
      child.on("close", (code, signal) => resolve(signal ? { reason: "signal", code: constants.signals[signal] } : { reason: "exit", code: code ?? 0 }));
    });
    const end = await this.#supervise<End>(job, { reason: "timeout", code: 0 }, () => {
      killGroup(child);
      child.stdout.destroy();
      child.stderr.destroy();
      if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }, ended);
    return { ...end, number: job.number, seconds: (performance.now() - start) / 1000, out: Buffer.concat(out), err: Buffer.concat(err) };
  }

  /** Gives `late` if the job has not ended in time. It calls `stop` in either case. */
  async #supervise<Result>({ seconds }: Job, late: Result, stop: () => void, ended: Promise<Result>): Promise<Result> {
    let timer: NodeJS.Timeout | undefined;
    this.#stoppers.add(stop);
    try {
      return await Promise.race([ended, new Promise<Result>((resolve) => (timer = setTimeout(resolve, Math.min(seconds * 1000, LONGEST_DELAY), late)))]);
    } finally {
      clearTimeout(timer);
      this.#stoppers.delete(stop);
      stop();
    }
  }
}
