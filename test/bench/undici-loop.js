// The floor of load mode: users that do nothing but request, through undici. Prints requests a second.
import { request } from 'undici';

const [url, users, seconds] = process.argv.slice(2);
const began = performance.now();
let count = 0;

async function user() {
  while (performance.now() - began < seconds * 1000) {
    const { statusCode, body } = await request(`${url}/items/0`);
    await body.json();
    if (statusCode === 200) count++;
  }
}

await Promise.all(Array.from({ length: Number(users) }, user));
console.log((count * 1000) / (performance.now() - began));
