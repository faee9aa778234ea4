// Runs the real Bison or Flex, in a file system that exists only in its own memory.

import createBison from "module:bison";
import createFlex from "module:flex";
import { joined } from "./bytes.ts";
import { instantiating, isStackOverflow } from "./instance.ts";
import type { JobResult, ToolJob } from "./jobs.ts";

export type ToolName = "bison" | "flex";

export interface ToolRuntime {
  callMain(words: string[]): number;
  ENV: Record<string, string>;
  FS: {
    mkdirTree(path: string): void;
    makedev(major: number, minor: number): number;
    registerDevice(device: number, operations: object): void;
    writeFile(path: string, contents: Uint8Array | string): void;
  };
}

const PAGE_BYTES = 1 << 16;
/** As playground/CMakeLists.txt links them. */
const [FIRST_PAGES, MOST_PAGES] = [128, 1 << 16];
const SIGSEGV = 11;

class Flood extends Error {}

export function runTool(job: ToolJob, module: WebAssembly.Module): JobResult {
  const [name, ...words] = job.words;
  const fileName = `program${job.ending}`;
  const written: Record<string, Uint8Array[]> = { stdout: [], stderr: [] };
  let room = job.mostOutput;

  function prepare({ FS, ENV }: ToolRuntime) {
    Object.assign(ENV, job.environment);
    FS.writeFile(fileName, job.file);
    // Bison makes sure that this is there before it tries to start m4.
    FS.mkdirTree("/share/bison/m4sugar");
    FS.writeFile("/share/bison/m4sugar/m4sugar.m4", "");
  }

  /** Emscripten's own streams take one byte at a time. */
  function redirect({ FS }: ToolRuntime) {
    FS.registerDevice(FS.makedev(5, 0), writingTo(written.stdout));
    FS.registerDevice(FS.makedev(6, 0), writingTo(written.stderr));
  }

  const writingTo = (chunks: Uint8Array[]) => ({
    open: (stream: { seekable: boolean }) => void (stream.seekable = false),
    write(_stream: unknown, memory: Int8Array, offset: number, count: number) {
      if ((room -= count) < 0) throw new Flood();
      chunks.push(new Uint8Array(memory.buffer, offset, count).slice());
      return count;
    },
  });

  const start = performance.now();
  const maximum = Math.min(FIRST_PAGES + Math.ceil(job.memory / PAGE_BYTES), MOST_PAGES);
  let end: Pick<JobResult, "reason" | "code">;
  try {
    const tool = (name === "bison" ? createBison : createFlex)({
      ...instantiating(module),
      thisProgram: name,
      wasmMemory: new WebAssembly.Memory({ initial: FIRST_PAGES, maximum }),
      preRun: [prepare, redirect],
      printErr() {},
    });
    end = { reason: "exit", code: tool.callMain([...words, fileName]) };
  } catch (error) {
    if (!(error instanceof Flood || error instanceof WebAssembly.RuntimeError || isStackOverflow(error))) throw error;
    end = error instanceof Flood ? { reason: "flood", code: 0 } : { reason: "signal", code: SIGSEGV };
  }
  return { ...end, number: job.number, seconds: (performance.now() - start) / 1000, out: joined(written.stdout), err: joined(written.stderr) };
}
