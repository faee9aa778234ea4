// The thread in which a command's C++ runs.

import createCommands from "module:commands";
import { availableParallelism } from "node:os";
import { isatty } from "node:tty";
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { type CommandRuntime, Instance, textOf } from "../host/instance.ts";
import { type JobResult, jobServices } from "../host/jobs.ts";
import { compiled } from "./compiled.ts";
import { type CommandSetup, IS_INTERRUPTED, REPLIES_SENT, type Request, type Typing } from "./messages.ts";

const PAUSE_MILLISECONDS = 5;
const { words, stackBytes, replies, flags } = workerData as CommandSetup;

function ask(request: Request): void {
  parentPort?.postMessage(request);
}

function nextReply<Reply>(): Reply {
  for (;;) {
    const sent = Atomics.load(flags, REPLIES_SENT);
    const received = receiveMessageOnPort(replies);
    if (received) return received.message;
    Atomics.wait(flags, REPLIES_SENT, sent);
  }
}

function runCommand(): number {
  const forked: JobResult[] = [];
  /** What a forked job has written. */
  let captured: Uint8Array[] | undefined;
  let waited = 0;

  function waiting<Result>(wait: () => Result): Result {
    const start = performance.now();
    try {
      return wait();
    } finally {
      waited += performance.now() - start;
    }
  }

  const typed = (request: Request) => (ask(request), nextReply<Typing>());
  const instance = new Instance(createCommands, compiled("commands"), {
    stackBytes,
    milliseconds: (countsWaiting) => performance.now() - (countsWaiting ? 0 : waited),
    takeInterrupt: () => Atomics.exchange(flags, IS_INTERRUPTED, 0) !== 0,
    fork(number, run) {
      captured = [];
      const code = run();
      forked.push({ number, reason: "exit", code, seconds: 0, out: Buffer.concat(captured), err: new Uint8Array() });
      captured = undefined;
    },
    services: {
      ...jobServices((job) => ask({ kind: "startJob", job }), () => forked.shift() ?? nextReply()),
      readLine: (prompt) => typed({ kind: "readLine", prompt: textOf(prompt) }),
      complete(completion) {
        const [candidates, replaced] = JSON.parse(textOf(completion));
        return typed({ kind: "complete", words: candidates, replaced });
      },
      isTerminal: (descriptor) => [isatty(Number(textOf(descriptor))) ? "1" : "0"],
      processNumber: () => [String(process.pid)],
      cores: () => [String(availableParallelism())],
      pause: () => void waiting(() => Atomics.wait(flags, REPLIES_SENT, Atomics.load(flags, REPLIES_SENT), PAUSE_MILLISECONDS)),
    },
  }, { preRun: [({ ENV }: CommandRuntime) => Object.assign(ENV, process.env)] });

  const { FS } = instance.runtime;
  const { read, write } = FS;
  FS.read = (...request) => waiting(() => read(...request));
  FS.write = (stream, memory, offset, count, ...rest) => {
    if (!captured || stream.fd !== 1) return write(stream, memory, offset, count, ...rest);
    captured.push(new Uint8Array(memory.buffer, offset, count).slice());
    return count;
  };
  return instance.run(words);
}

process.exit(runCommand());
