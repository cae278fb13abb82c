import * as s from "saywhy";

const Service = s.object({
  name: s.string(s.notBlank()),
  replicas: s.number(s.integer(), s.between(1, 20)),
  restart: s.optional(s.oneOf(["always", "on-failure", "never"]), "always"),
});

export default s.object({
  database: s.object({
    host: s.string(s.hostname()),
    password: s.string(s.secret()),
    port: s.optional(s.number(s.integer(), s.between(1, 65535)), 5432),
    tls: s.optional(s.boolean(), true),
  }),
  services: s.array(Service, s.minItems(1)),
});
