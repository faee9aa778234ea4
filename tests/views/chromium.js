const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");

/** Starts the system's own Chromium, which is kept from the network. */
exports.launchChromium = (...moreArgs) => {
  const candidates = process.env.PATH.split(path.delimiter).map((entry) => path.join(entry, "chromium"));
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic", ...moreArgs];
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file)), args });
};
