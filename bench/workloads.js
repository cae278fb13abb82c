// The inputs of the benchmark. Each is parsed from JSON, as a request's body would be.

export const SKU = /^[A-Z]{3}-\d{4}$/;
export const PLANS = ["free", "pro", "team"];
const NAMES = [
  "Ada Lovelace",
  "Jürgen Müller",
  "Grace Hopper",
  "Zoë Dubois",
  "Alan Turing",
  "Łukasz Nowak",
  "Mary Shelley",
  "José García",
];

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const line = (n) => ({ sku: `ABC-${1000 + (n % 9000)}`, quantity: 1 + (n % 20), price: 0.5 + (n % 400) / 4 });

const login = (n) => ({ email: `user${n}@example.com`, password: `correct-horse-${n}` });
const order = (n) => ({
  name: NAMES[n % NAMES.length],
  email: `user${n}@example.com`,
  age: 18 + (n % 60),
  plan: PLANS[n % 3],
  newsletter: n % 2 === 0,
  address: { street: `Hauptstraße ${n + 1}`, city: "Berlin", zip: `${10115 + n}` },
  lines: times(5, (index) => line(n + index)),
});
const rows = (n) => times(10_000, (index) => line(n + index));

/** Each fault is a field and its wrong value. */
const FAULTS = {
  login: (n) => ({ email: `user${n}`, password: "short" }),
  order: (n) => ({
    name: "A",
    email: `user${n}`,
    age: n % 18,
    "address.zip": `${n}`,
    [`lines.${n % 2}.sku`]: `abc${n}`,
    [`lines.${2 + (n % 3)}.quantity`]: 0,
  }),
  import: (n) =>
    Object.fromEntries(times(100, (index) => [`${index * 100 + n}.${index % 2 ? "quantity" : "price"}`, 0])),
};

function spoil(value, faults) {
  for (const [field, wrong] of Object.entries(faults)) {
    const steps = field.split(".");
    steps.slice(0, -1).reduce((parent, step) => parent[step], value)[steps.at(-1)] = wrong;
  }
  return value;
}

function workload(name, make, count) {
  const parsed = (value) => JSON.parse(JSON.stringify(value));
  const extra = (value) => (Array.isArray(value) ? [{ ...value[0], extra: 1 }] : { ...value, extra: 1 });
  return {
    good: times(count, (n) => parsed(make(n))),
    bad: times(count, (n) => parsed(spoil(make(n), FAULTS[name](n)))),
    faults: times(count, (n) => Object.keys(FAULTS[name](n)).sort()),
    withUnknownKey: extra(make(0)),
  };
}

export const workloads = {
  login: workload("login", login, 64),
  order: workload("order", order, 64),
  import: workload("import", rows, 4),
};

/**
 * A value as a browser would post it, under names such as `lines[0].sku`. Every box is ticked, since the libraries
 * disagree on whether an unticked one is a fault.
 */
export function asFormData(value) {
  const form = new FormData();
  const add = (name, part) => {
    if (Array.isArray(part)) for (const [index, item] of part.entries()) add(`${name}[${index}]`, item);
    else if (typeof part === "object") for (const key in part) add(name ? `${name}.${key}` : key, part[key]);
    else form.append(name, typeof part === "boolean" ? "on" : `${part}`);
  };
  add("", value);
  return form;
}
