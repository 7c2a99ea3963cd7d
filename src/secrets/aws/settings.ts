import type { Complain, SecretSettings } from '../types';
import { REGION } from './name';

export function checkAwsSettings({ roleToAssume, region }: SecretSettings['aws'], complain: Complain): void {
  if (roleToAssume && !/^arn:aws[a-z-]*:iam::\d{12}:role\/[!-~]+$/.test(roleToAssume)) {
    complain(
      'aws-role-to-assume is not the ARN of a role',
      'Write arn:aws:iam::ACCOUNT:role/NAME, with the 12-digit account.',
    );
  }
  if (region && !REGION.test(region))
    complain(`aws-region "${region}" is not a region`, 'Give one such as eu-west-1.');
}
