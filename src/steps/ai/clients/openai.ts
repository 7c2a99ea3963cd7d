import { createOpenAI } from '@ai-sdk/openai';
import type { LanguageModelV3 } from '@ai-sdk/provider';
import type { ClientSettings } from '.';

/** Chat Completions, which compatible servers speak too. */
export function client(model: string, settings: ClientSettings): LanguageModelV3 {
  return createOpenAI(settings).chat(model);
}
