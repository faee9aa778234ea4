// The pages of docs/, as templates for the playground's manual.

import { Marked } from "marked";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { read } from "./scripts.ts";

/** These are about the code, which the page does not have. */
const LEFT_OUT = ["architecture.md", "performance.md"];

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** As GitHub names a heading. */
function anchorOf(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");
}

function templateOf(path: string, markdown: string, paths: string[]): string {
  const nameOf = (page: string) => escaped(page.replace(/\.md$/, ""));
  const html = new Marked({
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth + 1} data-heading="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth + 1}>`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        if (/^https?:/.test(href)) return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${text}</a>`;
        const [file, heading = ""] = href.split("#");
        const page = file === "" ? path : join(dirname(path), file);
        return paths.includes(page) ? `<button type="button" class="link" data-to="${nameOf(page)}" data-at="${escaped(heading)}">${text}</button>` : text;
      },
      image: ({ href, text }) => `<img alt="${escaped(text)}" src="data:image/png;base64,${readFileSync(join("docs", dirname(path), href), "base64")}">`,
      code: ({ text }) => `<pre tabindex="0"><code>${escaped(text)}</code></pre>`,
      html: ({ text }) => (text.startsWith("<!--") ? "" : text),
    },
  }).parse(markdown, { async: false });
  return `<template data-page="${nameOf(path)}">${html.replaceAll("<table>", '<table tabindex="0">').replaceAll("<th></th>", "<td></td>")}</template>`;
}

export function manual(notices: string): string[] {
  const paths = readdirSync("docs", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".md") && !LEFT_OUT.includes(path)).sort();
  return [...paths.map((path) => templateOf(path, read(join("docs", path)), paths)), templateOf("licences.md", notices, paths)];
}
