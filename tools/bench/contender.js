// One contender in a process of its own. It answers each JSON line that it gets with another.
import { Session } from 'node:inspector/promises';
import { createInterface } from 'node:readline';
import { profile } from './profile.js';
import { createSession } from './session.js';

const [file, variant] = process.argv.slice(2);
const contender = await (await import(`./contenders/${file}.js`)).create(variant);
const answer = contender.answer ?? createSession(contender);

function connect() {
  const session = new Session();
  session.connect();
  return (...command) => session.post(...command);
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const respond = () => answer(request);
  const reply = request.isProfiled ? profile(await (contender.connect ?? connect)(), respond) : respond();
  console.log(JSON.stringify(await reply));
}
await contender.close?.();
