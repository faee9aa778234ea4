import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { notices } from "./notices.ts";
import { FOLDERS, VERSION, bundled, read } from "./scripts.ts";

function write(path: string, text: string, mode?: number): void {
  mkdirSync(dirname(join(FOLDERS.staging, path)), { recursive: true });
  writeFileSync(join(FOLDERS.staging, path), text, { mode });
}

/** Returns the archive's name. */
export async function writePackage(): Promise<string> {
  rmSync(FOLDERS.staging, { recursive: true, force: true });
  const commands = readdirSync("cli/mains").map((file) => basename(file, ".cpp"));
  for (const name of commands) write(`bin/${name}.js`, `#!/usr/bin/env node\nrequire("../lib/launcher.js").launch("${name}");\n`, 0o755);
  for (const name of ["launcher", "command_thread", "tool_thread"]) {
    write(`lib/${name}.js`, (await bundled(`playground/commands/${name}.ts`, { platform: "node" })).text);
  }
  for (const name of ["commands", "bison", "flex"]) cpSync(`${FOLDERS.modules}/${name}.wasm`, join(FOLDERS.staging, `lib/${name}.wasm`));
  for (const folder of ["docs", "examples"]) cpSync(folder, join(FOLDERS.staging, folder), { recursive: true });
  write("README.md", read("playground/commands/README.md").replaceAll("../../docs/", "docs/"));
  write("LICENSES.md", notices([]));
  write("package.json", JSON.stringify({
    name: "interpretar",
    version: VERSION,
    description: "Reference interpreters for six course languages, and a stepper for your own Bison grammar",
    license: "SEE LICENSE IN LICENSES.md",
    engines: { node: ">=20" },
    bin: Object.fromEntries(commands.map((name) => [`interpretar_${name}`, `bin/${name}.js`])),
  }, null, 2));
  return execFileSync("npm", ["pack", "--silent", "--pack-destination", resolve(FOLDERS.results)], { cwd: FOLDERS.staging, encoding: "utf8" }).trim();
}
