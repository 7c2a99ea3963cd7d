/** A flow whose one request posts what the references yield, as a JSON list. */
export function flowSending(url: string, references: string[]) {
  const body = references.map((reference) => `{{#${reference}}}`);
  const request = { name: 'send', method: 'POST', url, body, assertions: ['response.status == 200'] };
  return { flows: [{ name: 'secrets', steps: [{ request }] }] };
}
