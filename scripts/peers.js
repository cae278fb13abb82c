/**
 * The optional peer of each entry that has one, and the oldest version that it works with. package.json allows any
 * version, because npm refuses a whole install when an optional peer is outside its range.
 *
 * An entry with `reexports` imports its peer. The others are adapters, which are handed their framework's objects.
 */
export const PEERS = {
  phone: { name: "libphonenumber-js", oldest: "1.11.0", reexports: "phone" },
  "formats/yaml": { name: "yaml", oldest: "2.6.0", reexports: "default" },
  "formats/toml": { name: "smol-toml", oldest: "1.4.0", reexports: "default" },
  "formats/xml": { name: "saxes", oldest: "6.0.0", reexports: "default" },
  "formats/msgpack": { name: "@msgpack/msgpack", oldest: "3.1.0", reexports: "default" },
  "formats/cbor": { name: "cbor2", oldest: "2.0.0", reexports: "default" },
  hono: { name: "hono", oldest: "4.0.0" },
  express: { name: "express", oldest: "4.17.1" },
  fastify: { name: "fastify", oldest: "4.23.0" },
  nest: { name: "@nestjs/common", oldest: "10.0.0" },
  "react-hook-form": { name: "react-hook-form", oldest: "7.55.0" },
};
