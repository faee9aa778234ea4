import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { languages } from "./languages.ts";
import { manual } from "./manual.ts";
import { notices } from "./notices.ts";
import { FOLDERS, bundled, read } from "./scripts.ts";

const MODULES = ["page_engine", "bison", "flex"];

function script(attributes: string, text: string): string {
  if (/<\/script|<!--/i.test(text)) throw new Error(`the script with ${attributes} would end its element`);
  return `<script ${attributes}>${text}</script>`;
}

function moduleScript(name: string): string {
  return script(`type="application/gzip" data-module="${name}"`, gzipSync(readFileSync(`${FOLDERS.modules}/${name}.wasm`), { level: 9 }).toString("base64"));
}

export async function pageHtml(): Promise<string> {
  // Emscripten's scripts ask for Node's modules only when they run in Node.
  const forBrowser = { minify: true, external: ["fs", "path", "crypto"] };
  const [main, worker] = await Promise.all(["main", "worker"].map((name) => bundled(`playground/page/${name}.ts`, forBrowser)));
  const embedded = [
    ...manual(notices(main.packages)),
    ...MODULES.map(moduleScript),
    script('id="languages" type="application/json"', JSON.stringify(languages()).replaceAll("<", "\\u003c")),
    script('id="worker" type="text/plain"', worker.text),
    script('type="module"', main.text),
  ];
  return read("playground/page/index.html")
    .replace("<style>", (tag) => tag + read("views/page/page.css") + read("playground/page/playground.css"))
    .replace("<!-- embedded -->", () => embedded.join("\n"));
}
