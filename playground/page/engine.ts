import { WORKER_ADDRESS, packedModules } from "./embedded.ts";
import { type FromWorker, type Outcome, type Output, type Request, type ToWorker, emptyOutcome } from "./protocol.ts";

/** Waiting this long for an outdated request costs less than a new worker does. */
const PATIENCE_MILLISECONDS = 250;
/** The engine keeps its own time, but Bison and Flex cannot. So the page steps in this much later. */
const GRACE_SECONDS = 3;

interface Task {
  request: Request;
  print?: (output: Output[]) => void;
  resolve: (outcome: Outcome | undefined) => void;
}

/** A worker that serves one request at a time. A new request takes the place of the one before it. */
export class Engine {
  #worker?: Worker;
  /** It has no task once nobody wants its outcome. */
  #running?: { task?: Task; since: number };
  #next?: Task;
  #timer?: ReturnType<typeof setTimeout>;

  /** Gives nothing if it is cancelled. */
  serve(request: Request, print?: Task["print"]): Promise<Outcome | undefined> {
    this.cancel();
    return new Promise((resolve) => {
      this.#next = { request, print, resolve };
      this.#startNext();
    });
  }

  cancel(): void {
    this.#next?.resolve(undefined);
    this.#next = undefined;
    if (!this.#running?.task) return;
    this.#running.task.resolve(undefined);
    this.#running.task = undefined;
    this.#giveUpAfter(this.#running.since + PATIENCE_MILLISECONDS - performance.now(), "");
  }

  #startNext(): void {
    const task = this.#next;
    if (!task || this.#running) return;
    [this.#next, this.#running] = [undefined, { task, since: performance.now() }];
    this.#worker ??= this.#newWorker();
    this.#worker.postMessage({ request: task.request } satisfies ToWorker);
    this.#watch(task.request);
  }

  /** Each program of a text has the whole time, so the watch starts again whenever one prints. */
  #watch(request: Request): void {
    if (!("timeout" in request) || request.timeout === undefined) return;
    this.#giveUpAfter((request.timeout + GRACE_SECONDS) * 1000, `Limit reached: there was no answer within ${request.timeout} s`);
  }

  #newWorker(): Worker {
    const worker = new Worker(WORKER_ADDRESS);
    worker.postMessage({ modules: packedModules() } satisfies ToWorker);
    worker.onerror = () => this.#giveUp("This browser does not let the page start its engine.");
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ("outcome" in data) return this.#finish(data.outcome);
      const task = this.#running?.task;
      task?.print?.(data.output);
      if (task) this.#watch(task.request);
    };
    return worker;
  }

  #giveUpAfter(milliseconds: number, failure: string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#giveUp(failure), milliseconds);
  }

  #giveUp(failure: string): void {
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ ...emptyOutcome(), failure });
  }

  #finish(outcome: Outcome): void {
    clearTimeout(this.#timer);
    this.#running?.task?.resolve(outcome);
    this.#running = undefined;
    this.#startNext();
  }
}
