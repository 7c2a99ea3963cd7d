import type { Faker } from '@faker-js/faker';
import type { Value } from '../../value/value';
import { library } from '../libraries';
import { invalid } from '../runtime/describe';
import { builtin, type Builtin } from './builtin';

const STEPS_PER_VALUE = 500;
const CENTURIES = 'I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI';

const past = (faker: Faker): Date => faker.date.between({ from: 0, to: Date.now() });

const GENERATORS: Record<string, (faker: Faker) => Value> = {
  name: (faker) => faker.person.fullName(),
  firstName: (faker) => faker.person.firstName(),
  lastName: (faker) => faker.person.lastName(),
  titleMale: (faker) => faker.person.prefix('male'),
  titleFemale: (faker) => faker.person.prefix('female'),
  email: (faker) => faker.internet.email(),
  phoneNumber: (faker) => faker.helpers.replaceSymbols('###-###-####'),
  url: (faker) => faker.internet.url(),
  domainName: (faker) => faker.internet.domainName(),
  ipv4: (faker) => faker.internet.ipv4(),
  ipv6: (faker) => faker.internet.ipv6(),
  macAddress: (faker) => faker.internet.mac(),
  username: (faker) => faker.internet.username(),
  password: (faker) => faker.internet.password({ length: 24 }),
  word: (faker) => faker.lorem.word(),
  sentence: (faker) => faker.lorem.sentence(),
  paragraph: (faker) => faker.lorem.paragraph(),
  date: (faker) => past(faker).toISOString().slice(0, 10),
  time: (faker) => past(faker).toISOString().slice(11, 19),
  monthName: (faker) => faker.date.month(),
  dayOfWeek: (faker) => faker.date.weekday(),
  dayOfMonth: (faker) => past(faker).toISOString().slice(8, 10),
  year: (faker) => past(faker).toISOString().slice(0, 4),
  century: (faker) => faker.helpers.arrayElement(CENTURIES.split(' ')),
  timestamp: (faker) => past(faker).toISOString().slice(0, 19).replace('T', ' '),
  timezone: (faker) => faker.location.timeZone(),
  ccNumber: (faker) => faker.finance.creditCardNumber().replace(/\D/g, ''),
  ccType: (faker) => faker.finance.creditCardIssuer(),
  currency: (faker) => faker.finance.currencyCode(),
  amountWithCurrency: (faker) => `${faker.finance.currencyCode()} ${faker.finance.amount()}`,
  uuid: (faker) => faker.string.uuid(),
  uuidDigit: (faker) => faker.string.uuid().replaceAll('-', ''),
  unixTime: (faker) => Math.floor(past(faker).getTime() / 1000),
};

const randomInt = builtin(1, 2, (call) => {
  const [min, max] = call.has(1) ? [call.integer(0), call.integer(1)] : [0, call.integer(0)];
  if (typeof min !== 'number' || typeof max !== 'number')
    throw invalid('faker.randomInt() needs bounds within ±2^53');
  if (min > max) throw invalid('faker.randomInt() needs a maximum that is not below its minimum');
  return library('faker').number.int({ min, max });
});

function generating(generate: (faker: Faker) => Value): Builtin {
  return builtin(0, 0, ({ budget }) => {
    budget.work(STEPS_PER_VALUE);
    return generate(library('faker'));
  });
}

export const FAKERS: ReadonlyMap<string, Builtin> = new Map([
  ...Object.entries(GENERATORS).map(([name, generate]) => [name, generating(generate)] as const),
  ['randomInt', randomInt],
]);
