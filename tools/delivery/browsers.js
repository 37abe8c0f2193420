// Starts the browsers that the tests use. `CHROMIUM` and `FIREFOX` may name them, and otherwise they are on the path.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findOnPath, write } from '../shell.js';
import { scratchFolder } from '../testing/scratch.js';

export const launchChromium = (args) =>
  chromium.launch({ executablePath: process.env.CHROMIUM ?? findOnPath('chromium'), args });

/** Opens a page in Chromium until the test ends, and gives Playwright's handle on it. */
export async function openInChromium(t, url) {
  const browser = await launchChromium();
  t.teardown(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1000, height: 760 } });
  page.on('pageerror', (error) => t.fail(String(error)));
  await page.goto(url);
  return page;
}

/** These keep Firefox from calling out, and from stopping a long script. */
const FIREFOX_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.max_script_run_time': 0,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'toolkit.telemetry.enabled': false,
};

/** Opens a page in Firefox until the test ends. Playwright cannot drive a stock Firefox, so the page must report by itself. */
export async function openInFirefox(t, url) {
  const profile = scratchFolder();
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  write(join(profile, 'user.js'), lines.join('\n'));
  const path = process.env.FIREFOX ?? findOnPath('firefox-esr') ?? 'firefox';
  const browser = spawn(path, ['--headless', '--no-remote', '--profile', profile, url], {
    stdio: 'ignore',
    env: { ...process.env, HOME: profile },
  });
  await once(browser, 'spawn');
  const closed = once(browser, 'close');
  t.teardown(() => (browser.kill(), closed));
}
