// Serves the page's requests, each with a new instance of the engine.

import createEngine from "module:page_engine";
import { CAN_SWITCH_STACKS, Instance, textOf } from "../host/instance.ts";
import { type Job, type JobResult, type ToolJob, jobServices } from "../host/jobs.ts";
import { runTool } from "../host/tools.ts";
import { gunzipped } from "./packing.ts";
import { type FromWorker, type Outcome, type Output, type Request, type ToWorker, emptyOutcome } from "./protocol.ts";

/** Chrome's, which are the smallest: a worker's own stack, and each that it can switch to. */
const STACK_BYTES = CAN_SWITCH_STACKS ? 900_000 : 450_000;
const FLUSH_MILLISECONDS = 50;
const [MOST_RESULTS_KEPT, MOST_BYTES_KEPT] = [12, 4 << 20];

const sources = new Map<string, Uint8Array>();
const modules = new Map<string, WebAssembly.Module>();

function compiled(name: string): WebAssembly.Module {
  const module = modules.get(name) ?? new WebAssembly.Module(sources.get(name) as Uint8Array);
  modules.set(name, module);
  return module;
}

/** The latest results of Bison and Flex. Most edits leave one of their files, or both, as they were. */
const toolResults = new Map<string, JobResult>();

function resultOf(job: ToolJob): JobResult {
  const key = `${job.words} ${textOf(job.file)}`;
  const result = toolResults.get(key) ?? runTool(job, compiled(job.words[0]));
  toolResults.delete(key);
  if (result.out.length <= MOST_BYTES_KEPT) toolResults.set(key, result);
  for (const old of [...toolResults.keys()].slice(0, -MOST_RESULTS_KEPT)) toolResults.delete(old);
  return { ...result, number: job.number };
}

function send(message: FromWorker): void {
  postMessage(message);
}

/** Collects what is printed, because a message for each piece would flood the page. */
class OutputBuffer {
  #waiting: Output[] = [];
  #flushedAt = performance.now();

  add(stream: Output["stream"], text: string): void {
    const last = this.#waiting.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#waiting.push({ stream, text });
  }

  flushIfDue(now: number): void {
    if (now < this.#flushedAt + FLUSH_MILLISECONDS) return;
    this.#flushedAt = now;
    this.flush();
  }

  flush(): void {
    if (this.#waiting.length > 0) send({ output: this.#waiting.splice(0) });
  }
}

function run(request: Request, outcome: Outcome, output: OutputBuffer): number {
  const jobs: JobResult[] = [];
  // Nothing here can stop Bison or Flex. Once they have ended, their time is no reason to drop their results.
  let toolTime = 0;
  function startJob(job: Job) {
    const start = performance.now();
    if (job.kind === "tool") jobs.push(resultOf(job));
    toolTime += performance.now() - start;
  }

  return new Instance(createEngine, compiled("page_engine"), {
    stackBytes: STACK_BYTES,
    switchesStacks: CAN_SWITCH_STACKS,
    milliseconds() {
      const now = performance.now();
      output.flushIfDue(now);
      return now - toolTime;
    },
    services: {
      ...jobServices(startJob, () => jobs.shift() as JobResult),
      request: () => (request.job === "decode" ? [JSON.stringify({ job: request.job }), request.bytes] : [JSON.stringify(request)]),
      write: (stream, text) => output.add(textOf(stream) as Output["stream"], textOf(text)),
      problem: (json) => void outcome.problems.push(JSON.parse(textOf(json))),
      tokens: (file, numbers) => void outcome.tokens.set(textOf(file), new Int32Array(numbers.buffer)),
      result: (text) => void (outcome.result = textOf(text)),
    },
  }).run([]);
}

function serve(request: Request): void {
  const [outcome, output] = [emptyOutcome(), new OutputBuffer()];
  try {
    outcome.status = run(request, outcome, output);
  } catch (error) {
    outcome.failure = error instanceof RangeError && /memory|alloc/i.test(error.message)
      ? "Limit reached: the browser has no memory to spare"
      : `Interpretar has failed, through no fault of your text: ${error}`;
  }
  output.flush();
  send({ outcome });
}

let unpacking: Promise<unknown>;
addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if ("request" in data) void unpacking.then(() => serve(data.request), reportError);
  else unpacking = Promise.all(Object.entries(data.modules).map(async ([name, packed]) => sources.set(name, await gunzipped(packed))));
});
