// Runs one of our two modules, once. host.hpp is the other side.

/** A service gets the words of a call, and returns its results. */
export type Service = (...words: Uint8Array[]) => (Uint8Array | string)[] | void;

/** What Emscripten's script makes of a module. */
export interface Runtime {
  callMain(words: string[]): number;
  stackSave(): number | bigint;
  stackRestore(pointer: number | bigint): void;
}

type Transfer = (stream: { fd: number }, memory: Int8Array, offset: number, count: number, ...rest: unknown[]) => number;

export interface CommandRuntime extends Runtime {
  ENV: Record<string, string | undefined>;
  FS: { read: Transfer; write: Transfer };
}

export interface Host {
  services: Record<string, Service>;
  /** The size of each real stack. */
  stackBytes: number;
  switchesStacks?: boolean;
  milliseconds(countsWaiting: boolean): number;
  takeInterrupt?(): boolean;
  /** `run` returns the exit status. */
  fork?(job: number, run: () => number): void;
}

interface Exports {
  memory: WebAssembly.Memory;
  runTask(task: number): void;
  reportOverflow(): void;
}

/** JavaScript Promise Integration. It is meant for waiting, but each call of its result also gets a new stack. */
const promising = (WebAssembly as { promising?: (run: Exports["runTask"]) => (task: number) => Promise<void> }).promising;

export const CAN_SWITCH_STACKS = promising !== undefined;

/** Real frames take up to this many times the room of the frames in memory that stand for them. */
const FRAME_RATIO = 10;
/** As a call's arguments, they take 4 KB of the stack. Firefox would put many more on its heap. */
const FILLER = new Array<number>(512).fill(0);

/** Tries to take 64 KB. */
function hasStackRoom(): boolean {
  let levels = 16;
  const descend = (): boolean => --levels < 0 || Reflect.apply(descend, undefined, FILLER) === true;
  try {
    return descend();
  } catch {
    return false;
  }
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function textOf(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** Firefox has a class of its own for it. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

/** The options that make Emscripten's script use a module that is compiled already: see prelude.js. */
export function instantiating(module: WebAssembly.Module, more: WebAssembly.Imports = {}, receive?: (exports: unknown) => void) {
  return {
    instantiate(imports: WebAssembly.Imports) {
      const instance = new WebAssembly.Instance(module, { ...imports, ...more });
      receive?.(instance.exports);
      return instance;
    },
  };
}

export class Instance<R extends Runtime = Runtime> {
  readonly runtime: R;
  readonly #host: Host;
  #exports!: Exports;
  #status: number | undefined;

  constructor(create: (options: object) => R, module: WebAssembly.Module, host: Host, options: object = {}) {
    this.#host = host;
    const imports = { host: { ...this.#serviceImports(), ...this.#machineImports() } };
    this.runtime = create({ ...options, ...instantiating(module, imports, (exports) => (this.#exports = exports as Exports)) });
  }

  /** Returns the exit status. */
  run(words: string[]): number {
    return this.#statusOf(() => this.runtime.callMain(words));
  }

  #statusOf(run: () => number | void): number {
    try {
      return run() ?? 0;
    } catch (error) {
      const status = this.#status;
      this.#status = undefined;
      if (status !== undefined) return status;
      if (!isStackOverflow(error)) throw error;
    }
    return this.#statusOf(() => this.#exports.reportOverflow());
  }

  /** An address of 2 GB or more arrives as a negative number. */
  #bytes(address: number, count?: number): Uint8Array {
    return new Uint8Array(this.#exports.memory.buffer, address >>> 0, count);
  }

  #serviceImports() {
    const words: Uint8Array[] = [];
    let results: Uint8Array[] = [];
    return {
      pushWord: (address: number, count: number) => void words.push(this.#bytes(address, count).slice()),
      callService: () => {
        const [name, ...rest] = words.splice(0);
        const given = this.#host.services[textOf(name)](...rest) ?? [];
        results = given.map((it) => (typeof it === "string" ? encoder.encode(it) : it));
        return results.length;
      },
      sizeOfResult: (index: number) => results[index].length,
      copyResult: (index: number, address: number) => this.#bytes(address).set(results[index]),
    };
  }

  #machineImports() {
    const host = this.#host;
    let onNewStack: ((task: number) => Promise<void>) | undefined;
    return {
      milliseconds: (countsWaiting: number) => host.milliseconds(countsWaiting !== 0),
      takeInterrupt: () => host.takeInterrupt?.() ?? false,
      stackBytes: () => host.stackBytes / FRAME_RATIO,
      hasStackRoom,
      canSwitchStacks: () => host.switchesStacks ?? false,
      // The task never waits, so it has ended when this returns. The C++ notices if it has failed.
      runOnNewStack: (task: number) => {
        onNewStack ??= promising?.(this.#exports.runTask);
        onNewStack?.(task).catch(() => {});
        if (this.#status !== undefined) throw new Error("the program has ended");
      },
      fork: (job: number, task: number, unusedBegin: number, unusedEnd: number) => {
        const [below, above, pointer] = [this.#bytes(0, unusedBegin).slice(), this.#bytes(unusedEnd).slice(), this.runtime.stackSave()];
        host.fork?.(job, () => this.#statusOf(() => this.#exports.runTask(task)));
        this.#bytes(0).set(below);
        this.#bytes(unusedEnd).set(above);
        this.runtime.stackRestore(pointer);
      },
      setStatus: (status: number) => void (this.#status = status),
    };
  }
}
