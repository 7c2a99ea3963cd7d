import { createGoogleGenerativeAI } from '@ai-sdk/google';
import type { LanguageModelV3 } from '@ai-sdk/provider';
import type { ClientSettings } from '.';

export function client(model: string, settings: ClientSettings): LanguageModelV3 {
  return createGoogleGenerativeAI(settings).chat(model);
}
