import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

export function findOnPath(names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const extension = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + extension))).find(existsSync);
}

/** The package unpacks the libraries and fonts that a bare Linux lacks only if it believes itself on AWS Lambda. */
async function chromiumFromNpm(): Promise<string> {
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** Chrome or Chromium: from `WEDGEWAY_BROWSER`, from PATH, from npm on Linux, or else Playwright's own. */
export async function findChromium(): Promise<string> {
  const installed =
    process.env.WEDGEWAY_BROWSER ||
    findOnPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']);
  if (installed) return installed;
  if (process.platform === 'linux' && process.arch === 'x64') return chromiumFromNpm();
  if (!existsSync(chromium.executablePath())) {
    const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
    execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
  }
  return chromium.executablePath();
}
