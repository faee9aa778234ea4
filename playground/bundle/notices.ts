// Whose work is in the page and the package, and on what terms.

import { basename } from "node:path";
import { FOLDERS, VERSION, read } from "./scripts.ts";

const EMSCRIPTEN = `${FOLDERS.toolchain}/emscripten/lib/emscripten-4.0.9`;

/** Each has its name, and then its licence's text. */
function licences(packages: string[]): [string, string][] {
  const built = (name: string) => read(`${FOLDERS.toolchain}/licenses/${name}`);
  const kept = (name: string) => read(`packaging/licenses/${name}`);
  return [
    ["Interpretar", read("LICENSE")],
    ["Bison", built("Bison")],
    ["GMP", built("GMP")],
    ["Flex", built("Flex")],
    ["The Boehm collector", built("libgc")],
    ["zlib and its minizip", built("zlib")],
    ["pugixml", kept("pugixml")],
    ["fmt", kept("fmt")],
    ["JSON for Modern C++", kept("nlohmann-json")],
    ["CLI11", kept("CLI11")],
    ["Emscripten", read(`${EMSCRIPTEN}/LICENSE`)],
    ["musl", read(`${EMSCRIPTEN}/system/lib/libc/musl/COPYRIGHT`)],
    ["LLVM's C++ library", read(`${EMSCRIPTEN}/system/lib/libcxx/LICENSE.TXT`)],
    ...packages.map((folder): [string, string] => [folder.replace("node_modules/", ""), read(`${folder}/LICENSE`)]),
  ];
}

/** As Markdown. */
export function notices(packages: string[]): string {
  const archives = read("playground/toolchain/sources.sha256").trim().split("\n").map((line) => `\`${basename(line.split(" ").at(-1) ?? "")}\``);
  return [
    "# Licences",
    `This is Interpretar ${VERSION}, which has the MIT licence. It comes with other people's work, and with no warranty.`,
    "- **Bison** is under the GNU General Public License, version 3 or later. It is a program of its own here, the module `bison`. We have added a cast to two lines of its `print-xml.c`.\n" +
    "- **GMP** is under the GNU Lesser General Public License, version 3 or later. Its source is unchanged. To use another GMP, build Interpretar again with it.\n" +
    "- **Boost** is under the Boost Software License 1.0. The licences of the other parts follow.",
    "## Where the source is",
    `These archives are in the source packages of Debian 12, which \`apt-get source\` fetches: ${archives.join(", ")}. ` +
    "The makers offer them too: [Bison](https://www.gnu.org/software/bison/), [GMP](https://gmplib.org/) and [Flex](https://github.com/westes/flex). " +
    "In Interpretar's source, `playground/toolchain/` has the scripts that change and compile them, and `make playground` runs those.",
    ...licences(packages).map(([name, text]) => `## ${name}\n\n\`\`\`\`\n${text.trim()}\n\`\`\`\``),
  ].join("\n\n") + "\n";
}
