import { type BuildOptions, build } from "esbuild";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/** As in the Makefile. */
export const FOLDERS = { modules: "build/wasm/bin", toolchain: "build/toolchain", staging: "build/wasm/package", results: "build/playground" };

export function read(path: string): string {
  return readFileSync(path, "utf8");
}

export const VERSION = /^project\(interpretar VERSION (\S+)/m.exec(read("CMakeLists.txt"))?.[1] ?? "";

export interface Script {
  text: string;
  /** The folders of the npm packages that are in it. */
  packages: string[];
}

export async function bundled(entry: string, options: BuildOptions): Promise<Script> {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    target: "es2022",
    plugins: [{
      name: "modules",
      setup: (it) => it.onResolve({ filter: /^module:/ }, ({ path }) => ({ path: resolve(FOLDERS.modules, `${path.slice("module:".length)}.js`) })),
    }],
  });
  const packages = Object.keys(metafile.inputs).flatMap((input) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  return { text: outputFiles[0].text, packages: [...new Set(packages)].sort() };
}
