import type { Verdict } from '../result/types';

export const VERDICT_WORDS: Record<Verdict, string> = {
  passed: 'Passed',
  failed: 'Failed',
  unusable: 'Could not run',
  secret: 'A secret or a sign-in failed',
};
