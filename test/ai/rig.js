import { onTestFinished } from 'vitest';
import { flowOf, step } from '../harness/flows.js';
import { startModel } from '../stand-ins/models.js';

export const TYPES = ['openai', 'anthropic', 'gemini'];

export async function modelFor(type, script, options) {
  const model = await startModel(type, script, options);
  onTestFinished(() => model.close());
  return model;
}

export const agent = (keys = {}, name = 'Agent') =>
  step('ai', name, { provider: 'LLM', prompt: 'Go.', ...keys });

/** A flow with these steps, and a provider named LLM that leads to the stand-in. */
export function flowAsking(model, steps = [agent()], { provider, credential, file, ...flow } = {}) {
  return flowOf(
    [...steps, step('ai_provider', 'LLM', { credential: 'main', model: 'any-model', ...provider })],
    flow,
    {
      ...file,
      credentials: [
        { name: 'main', type: model.type, api_key: model.key, base_url: model.baseUrl, ...credential },
        ...(file?.credentials ?? []),
      ],
    },
  );
}

export const get = (key) => ['get_variable', { key }];
export const set = (key, value) => ['set_variable', { key, value }];

/** A script in which the model makes these calls, and then answers. */
export const calling = (...calls) => [{ calls }, 'Done.'];
