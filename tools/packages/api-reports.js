// Writes each package's API report to etc/api/. With --check, fails if one is out of date.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { root } from '../shell.js';
import { isMachinery } from './layers.js';
import { listPackages } from './workspace.js';

const settings = JSON.parse(readFileSync(join(root, 'etc/api-extractor.json'), 'utf8'));
const reportFolder = join(root, 'etc/api');
const reportTempFolder = mkdtempSync(join(tmpdir(), 'ndkit-api-'));
const packages = listPackages();
const entryPoints = packages.map(({ folder }) => join(folder, 'dist/index.d.ts'));
const compilerOptions = { module: 'nodenext', lib: ['es2023'], types: [], strict: true };

const configs = packages.map(({ path, folder }, index) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      ...settings,
      projectFolder: folder,
      // The value classes are public, so their members belong in the reports of the packages that export them.
      bundledPackages: isMachinery(path)
        ? []
        : [
            '@ndkit/core-slices',
            '@ndkit/core-complex',
            '@ndkit/core-packed-arrays',
            '@ndkit/core-ndarray',
            '@ndkit/core-zarr',
          ],
      mainEntryPointFilePath: entryPoints[index],
      compiler: { overrideTsconfig: { compilerOptions, files: [entryPoints[index]] } },
      apiReport: { ...settings.apiReport, reportFolder, reportTempFolder, reportFileName: path.replaceAll('/', '-') },
    },
  }),
);

// One compiler for all packages is some sixty times faster than one each.
const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: entryPoints });
const localBuild = !process.argv.includes('--check');
mkdirSync(reportFolder, { recursive: true });

for (const [index, config] of configs.entries()) {
  const messageCallback = (message) => {
    message.handled = message.category === 'console';
  };
  if (!Extractor.invoke(config, { compilerState, localBuild, messageCallback }).succeeded) {
    console.error(`The API report of ${packages[index].name} is out of date or has errors. Run \`npm run api\`.`);
    process.exitCode = 1;
  }
}
rmSync(reportTempFolder, { recursive: true });
