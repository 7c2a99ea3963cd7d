import type { LanguageModelV3 } from '@ai-sdk/provider';

export type ProviderName = 'openai' | 'anthropic' | 'google';

/** All three are always given: for one that is left out, a client would turn to the environment or the global fetch. */
export interface ClientSettings {
  apiKey: string;
  baseURL: string;
  fetch: typeof fetch;
}

interface Provider {
  baseUrl: string;
  /** A conversation must open with a message of the user. */
  userFirst: boolean;
  load(): Promise<{ client(model: string, settings: ClientSettings): LanguageModelV3 }>;
}

export const PROVIDERS: Record<ProviderName, Provider> = {
  openai: { baseUrl: 'https://api.openai.com/v1', userFirst: false, load: () => import('./openai') },
  anthropic: { baseUrl: 'https://api.anthropic.com/v1', userFirst: true, load: () => import('./anthropic') },
  google: {
    baseUrl: 'https://generativelanguage.googleapis.com/v1beta',
    userFirst: true,
    load: () => import('./google'),
  },
};
