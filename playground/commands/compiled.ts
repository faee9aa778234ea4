import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The modules lie beside the bundled scripts. */
export function compiled(name: string): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(join(__dirname, `${name}.wasm`)));
}
