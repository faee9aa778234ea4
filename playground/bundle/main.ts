// Makes the page and the package from the compiled modules. `make playground` runs it in the project's folder.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writePackage } from "./package.ts";
import { pageHtml } from "./page.ts";
import { FOLDERS } from "./scripts.ts";

async function main(): Promise<void> {
  rmSync(FOLDERS.results, { recursive: true, force: true });
  mkdirSync(FOLDERS.results, { recursive: true });
  writeFileSync(join(FOLDERS.results, "index.html"), await pageHtml());
  const archive = await writePackage();
  console.log(`${FOLDERS.results} has index.html and ${archive}`);
}

void main();
