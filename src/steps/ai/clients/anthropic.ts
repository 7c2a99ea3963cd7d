import { createAnthropic } from '@ai-sdk/anthropic';
import type { LanguageModelV3 } from '@ai-sdk/provider';
import type { ClientSettings } from '.';

export function client(model: string, settings: ClientSettings): LanguageModelV3 {
  return createAnthropic(settings).messages(model);
}
