// Takes the manual's pictures from the built site: node docs/pictures/take.js

import { serve } from "../../web/serve.js";
import { SITE, launchChromium, project, watchDrawing } from "../../tests/browser/support/setup.js";
import { go, openExample, result, saved } from "../../tests/browser/support/steps.js";

const [site, browser] = await Promise.all([serve(SITE, { path: "/" }), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
await page.addInitScript(watchDrawing);

/** @param {string} name */
async function take(name) {
  await page.mouse.move(0, 0);
  await page.screenshot({ path: project(`docs/pictures/${name}.png`) });
}

await page.goto(site.url);
await page.locator(".start").waitFor();
await take("start");
await openExample(page);
await saved(page);
await take("overview");
await go(page, "plan");
await take("plan");
await go(page, "report");
await take("report");
await go(page, "indicators");
await result(page, "current_ratio", "2022").click();
await page.locator(".working").waitFor();
await take("working");

await browser.close();
site.server.close();
