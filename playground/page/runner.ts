import { byId, fill, link } from "../../views/page/elements.js";
import { Answer } from "./answer.ts";
import type { Desk } from "./desk.ts";
import { Engine } from "./engine.ts";
import { LIMIT_REACHED, SUCCESS, type Work } from "./protocol.ts";
import type { StepsPane } from "./steps.ts";
import { forEngine } from "./work.ts";

/** The time limits, in seconds: for what runs unasked, and for the Run button. */
const [BRIEF, LONG] = [2, 10];
/** In milliseconds. The answer waits for a pause in the typing, and the steps for a longer one. */
const [ANSWER_DELAY, STEPS_DELAY] = [150, 200];
/** How long the check of a new work waits for its answer. */
const CHECK_DELAY = 600;
/** A quicker run shows no sign of running. */
const BUSY_DELAY = 200;

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Keeps the underlines, the answer and the steps up to date with the work. */
export class Runner {
  /** It has a worker of its own, so that a long run does not hold it up. */
  readonly #checker = new Engine();
  readonly #engine = new Engine();
  readonly #desk: Desk;
  readonly #steps: StepsPane;
  readonly #answer: Answer;
  #work!: Work;
  /** Counts the runs. One whose number has passed is no longer wanted. */
  #turn = 0;
  #isRunning = false;

  constructor(desk: Desk, steps: StepsPane) {
    [this.#desk, this.#steps, this.#answer] = [desk, steps, new Answer(desk)];
  }

  /** The answer comes first. Two workers that start at once would slow each other. */
  open(work: Work): void {
    this.#answer.clear();
    this.#checker.cancel();
    this.#take(work);
    void this.#run(BRIEF, 0);
    const opened = this.#work;
    void Promise.race([this.#answer.whenPrinted(), pause(CHECK_DELAY)]).then(() => (opened === this.#work ? this.#check() : undefined));
  }

  follow(work: Work): void {
    this.#take(work);
    void this.#run(BRIEF, ANSWER_DELAY);
    void this.#check();
  }

  #take(work: Work): void {
    this.#work = forEngine(work);
    this.#steps.outdate();
  }

  async #check(): Promise<void> {
    const outcome = await this.#checker.serve({ job: "check", timeout: BRIEF, ...this.#work });
    if (outcome) this.#desk.showCheck(outcome);
  }

  run(): void {
    void this.#run(LONG, 0);
  }

  stop(): void {
    if (!this.#isRunning) return;
    this.#turn++;
    this.#engine.cancel();
    this.#answer.end();
    this.#report(false, "Stopped.");
    this.#steps.explainAbsence("The run was stopped, so there are no steps.");
  }

  /** A run that is under way calls this itself when it ends. */
  async explain(timeout = BRIEF): Promise<void> {
    if (this.#isRunning || !this.#steps.isOpen) return;
    let message = "";
    const outcome = await this.#engine.serve({ job: "explain", timeout, ...this.#work }, (output) => (message += output.map(({ text }) => text).join("")));
    if (outcome?.result) this.#steps.update(JSON.parse(outcome.result));
    else if (outcome) this.#steps.explainAbsence(`There are no steps to show. ${outcome.failure ?? message}`);
  }

  async #run(timeout: number | undefined, delay: number): Promise<void> {
    const turn = ++this.#turn;
    this.#engine.cancel();
    this.#isRunning = true;
    this.#answer.begin();
    if (delay > 0) await pause(delay);
    if (turn !== this.#turn) return;

    const start = performance.now();
    byId("stop").ariaDisabled = "false";
    const busy = setTimeout(() => turn === this.#turn && this.#report(true, "Running…"), BUSY_DELAY);
    const outcome = await this.#engine.serve({ job: "run", timeout, ...this.#work }, (output) => this.#answer.print(output));
    clearTimeout(busy);
    if (!outcome) return;
    this.#answer.end(outcome.failure);
    byId("answer").classList.toggle("has-failed", outcome.status !== SUCCESS);
    const ranOutOfTime = outcome.status === LIMIT_REACHED && performance.now() - start >= (timeout ?? Infinity) * 1000;
    this.#report(false, !ranOutOfTime ? "" : timeout === BRIEF ? `Run gives it ${LONG} seconds.` : link("Run it with no time limit", () => void this.#run(undefined, 0)));

    if (delay > 0) await pause(STEPS_DELAY);
    if (turn === this.#turn) await this.explain(ranOutOfTime ? BRIEF : timeout ?? LONG);
  }

  #report(isRunning: boolean, state: Node | string): void {
    this.#isRunning = isRunning;
    byId("stop").ariaDisabled = String(!isRunning);
    fill(byId("run-state"), state);
  }
}
