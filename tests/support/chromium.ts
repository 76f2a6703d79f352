import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const packed = path.resolve('node_modules/@sparticuz/chromium/bin');
const unpacked = path.resolve('node_modules/.cache/chromium');

/** Playwright's launch options for CHROMIUM_PATH, a Chromium on the PATH, or the packaged one. Null if there is none. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = ['chromium', 'google-chrome'].flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH || onPath.find(existsSync);
  if (executablePath) return { executablePath };
  return process.platform === 'linux' && process.arch === 'x64' ? packagedChromium() : null;
}

/** The package unpacks its libraries and fonts only on AWS Lambda, and a bare Linux lacks them just as much. */
function packagedChromium() {
  const fontSettings = path.join(unpacked, 'galleria-fonts.conf');
  if (!existsSync(fontSettings)) {
    const inflate = (name: string) => brotliDecompressSync(readFileSync(path.join(packed, `${name}.br`)));
    mkdirSync(unpacked, { recursive: true });
    writeFileSync(path.join(unpacked, 'chromium'), inflate('chromium'), { mode: 0o755 });
    for (const archive of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
      execFileSync('tar', ['-x', '--no-same-owner', '-C', unpacked], { input: inflate(archive) });
    }
    writeFileSync(
      fontSettings,
      `<fontconfig><dir>${unpacked}/fonts</dir><cachedir>${unpacked}/font-cache</cachedir></fontconfig>`,
    );
  }
  return {
    executablePath: path.join(unpacked, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: path.join(unpacked, 'lib'), FONTCONFIG_FILE: fontSettings },
  };
}
