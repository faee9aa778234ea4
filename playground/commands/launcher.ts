// The main thread of each of the package's commands.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { Children } from "./children.ts";
import { type CommandSetup, IS_INTERRUPTED, REPLIES_SENT, type Request } from "./messages.ts";
import { Prompt } from "./prompt.ts";

const IS_WINDOWS = process.platform === "win32";
/** Windows sets aside real memory for all of a stack. Other systems do so only for what is used. */
const STACK_MEGABYTES = IS_WINDOWS ? 256 : 1024;
const REFUSED = 2;

export function launch(name: string): void {
  // The C++ knows only one separator of folders.
  const words = process.argv.slice(2).map((word) => (IS_WINDOWS && existsSync(word) ? word.replaceAll("\\", "/") : word));
  const flags = new Int32Array(new SharedArrayBuffer(8));
  const { port1: replies, port2 } = new MessageChannel();
  const reply = (message: unknown) => {
    replies.postMessage(message);
    Atomics.add(flags, REPLIES_SENT, 1);
    Atomics.notify(flags, REPLIES_SENT);
  };
  const children = new Children();
  const prompt = new Prompt(reply);
  let isRepl = false;

  function giveUp(error: Error) {
    children.stopAll();
    console.error(`interpretar_${name}: ${error.message}`);
    process.exit(REFUSED);
  }

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      if (isRepl && signal === "SIGINT") return void Atomics.store(flags, IS_INTERRUPTED, 1);
      children.stopAll();
      process.removeAllListeners(signal).kill(process.pid, signal);
    });
  }

  const setup: CommandSetup = { words: [name, ...words], stackBytes: STACK_MEGABYTES * 2 ** 20, replies: port2, flags };
  new Worker(join(__dirname, "command_thread.js"), { workerData: setup, transferList: [port2], resourceLimits: { stackSizeMb: STACK_MEGABYTES } })
    .on("error", giveUp)
    .on("exit", (status) => process.exit(status))
    .on("message", (request: Request) => {
      if (request.kind === "startJob") return void children.run(request.job).then(reply, giveUp);
      isRepl = true;
      if (request.kind === "readLine") prompt.readLine(request.prompt);
      else prompt.complete(request.words, request.replaced);
    });
}
