// The playground by keyboard, on a phone, for a screen reader, and inside another page.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const http = require("node:http");
const { test } = require("node:test");
const { open, write } = require("./browser.js");
const { answerOf, awaitSteps, linkTo, pageFile } = require("./page.js");

const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const LINKS = ["", linkTo("pl", '#lang pl\n; note\n(test 1 => 2)\n(car "x")'), "#language=flang&model=all", "#language=grammar&tab=conflict"];

test("axe-core finds nothing, in both themes", async (t) => {
  const axe = fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");
  for (const link of LINKS) {
    for (const colorScheme of ["light", "dark"]) {
      const page = await open(t, link, { colorScheme });
      await awaitSteps(page);
      await page.evaluate(axe);
      for (const next of ["#share", "#show-manual", "#close-manual"]) {
        const { violations } = await page.evaluate("axe.run()");
        assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], `${link} ${colorScheme} ${next}`);
        await page.click(next);
      }
      await page.close();
    }
  }
});

test("on a phone nothing is wider than the screen, and the page opens at its top", async (t) => {
  for (const link of LINKS) {
    const page = await open(t, link, PHONE);
    await awaitSteps(page);
    assert.deepEqual(await page.evaluate("[document.documentElement.scrollWidth, scrollY]"), [360, 0], link);
  }
});

test("Tab leads through the editor to Run, and the arrow keys step only outside it", async (t) => {
  const page = await open(t, linkTo("melon", "1 + 2"));
  await awaitSteps(page);
  await page.focus(".cm-content");
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.inputValue("#slider"), "1");
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate("document.activeElement.id"), "run");
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.inputValue("#slider"), "2");
});

test("it works in a frame of a course's site, even a sandboxed one, and does not scroll that site", async (t) => {
  const server = http.createServer((request, response) => {
    const sandbox = request.url === "/strict.html" ? 'sandbox="allow-scripts"' : "";
    response.setHeader("Content-Type", "text/html");
    response.end(request.url === "/index.html" ? fs.readFileSync(pageFile)
      : `<link rel="icon" href="data:,"><p style="height: 700px"></p><iframe src="index.html" width="900" height="600" ${sandbox}></iframe>`);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close());
  for (const name of ["course", "strict"]) {
    const page = await open(t, "", { address: `http://127.0.0.1:${server.address().port}/${name}.html` });
    const [frame] = page.mainFrame().childFrames();
    assert.equal(await answerOf(frame), "120\n");
    await awaitSteps(frame);
    assert.equal(await page.evaluate("scrollY"), 0);
    assert.equal(await write(Object.assign(frame, { keyboard: page.keyboard }), "6 * 7"), "42\n");
  }
});
