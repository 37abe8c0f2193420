// Builds the add-on for every platform of a release, into packages/native/prebuilds/.
import { buildTarget, describeMissing, TARGETS } from './compile.js';

const missing = [];
for (const target of Object.keys(TARGETS)) {
  if (buildTarget(target)) console.log(`packages/native/prebuilds/${target}/ndkit.node`);
  else missing.push(target);
}
if (missing.length > 0) {
  console.error(describeMissing(missing));
  process.exitCode = 1;
}
