// Runs other people's commands, Bison and Flex, each within its limits. This is no sandbox.

import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Job, JobResult, ToolJob } from "../host/jobs.ts";
import { Child, type End } from "./child.ts";

const TOOL_STACK_MEGABYTES = 64;
/** A longer delay would make Node's timer ring at once. */
const LONGEST_DELAY = 2 ** 31 - 1;
const NOTHING = new Uint8Array();

export class Children {
  readonly #stoppers = new Set<() => void>();
  #coprocess?: Child;

  async run(job: Job): Promise<JobResult> {
    if (job.kind === "tool") return this.#runTool(job);
    if (job.kind === "shell" || job.kind === "program") {
      const child = new Child(job);
      return this.#resultOf(job, child, child.end(), () => child.stop());
    }
    if (job.kind === "line" && this.#coprocess) return this.#resultOf(job, this.#coprocess, this.#coprocess.send(job.input, job.mostOutput), () => {});
    this.#coprocess?.stop();
    this.#coprocess = job.kind === "coprocess" ? new Child(job) : undefined;
    return { number: job.number, reason: "exit", code: 0, seconds: 0, out: NOTHING, err: NOTHING };
  }

  stopAll(): void {
    for (const stop of this.#stoppers) stop();
    this.#coprocess?.stop();
  }

  async #runTool(job: ToolJob): Promise<JobResult> {
    const thread = new Worker(join(__dirname, "tool_thread.js"), { workerData: job, resourceLimits: { stackSizeMb: TOOL_STACK_MEGABYTES } });
    const late: JobResult = { number: job.number, reason: "timeout", code: 0, seconds: job.seconds, out: NOTHING, err: NOTHING };
    return this.#supervise(job, late, () => void thread.terminate(), new Promise((resolve, reject) => thread.on("message", resolve).on("error", reject)));
  }

  async #resultOf(job: Job, child: Child, ended: Promise<End>, stop: () => void): Promise<JobResult> {
    const start = performance.now();
    const end = await this.#supervise<End>(job, { reason: "timeout", code: 0 }, stop, ended);
    return { ...end, ...child.takeOutput(), number: job.number, seconds: (performance.now() - start) / 1000 };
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
