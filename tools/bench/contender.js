// One contender in a process of its own. It answers each JSON line that it gets with another.
import { createInterface } from 'node:readline';
import { createSession } from './session.js';

const [file, variant] = process.argv.slice(2);
const contender = await (await import(`./contenders/${file}.js`)).create(variant);
const answer = contender.answer ?? createSession(contender);

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await answer(JSON.parse(line))));
}
await contender.close?.();
