// Each entry that imports a peer, at work, for any runtime and any version of the peers.
import * as s from "saywhy";
import cbor from "saywhy/formats/cbor";
import msgpack from "saywhy/formats/msgpack";
import toml from "saywhy/formats/toml";
import xml from "saywhy/formats/xml";
import yaml from "saywhy/formats/yaml";
import { stringify, validateText } from "saywhy/input";
import { phone } from "saywhy/phone";

const Shop = s.object({
  name: s.string(),
  id: s.bigint(),
  opened: s.date(),
  rooms: s.array(s.object({ size: s.number(s.min(1)) })),
});
const shop = { name: "Zoë", id: 2n ** 60n + 1n, opened: new Date(1e12), rooms: [{ size: 1.5 }, { size: 2 }] };
const hex = (text) => Uint8Array.from(text.match(/../g), (byte) => Number.parseInt(byte, 16));

/** A document that is broken, and one that gives `name` twice. */
const FORMATS = [
  [yaml, "name: [", "name: a\nname: b"],
  [toml, "name = ", 'name = "a"\nname = "b"'],
  [xml, "<shop><name></shop>", "<shop><name>a</name><name>b</name></shop>"],
  [msgpack, hex("82a4"), hex("82a46e616d65a161a46e616d65a162")],
  [cbor, hex("a264"), hex("a2646e616d656161646e616d656162")],
];

function resultOf(schema, document, format) {
  const { value, errors } = validateText(schema, document, format);
  return errors ? s.serialize(errors).errors.map(({ path, code }) => [...path, code].join(" ")) : value;
}

export function parsersJob() {
  const formats = FORMATS.map(([format, broken, repeated]) => {
    const read = resultOf(Shop, stringify(Shop, shop, format).value, format);
    return {
      name: format.name,
      read: { ...read, id: `${read.id}` },
      invalid: resultOf(Shop, format.encode({ ...shop, rooms: [{ size: 1 }, { size: 0 }] }), format),
      broken: resultOf(Shop, broken, format),
      repeated: resultOf(s.pick(Shop, ["name"]), repeated, format),
    };
  });
  const phones = ["+49 30 123456", "+49 1"].map((number) => s.validate(s.string(phone()), number).ok);
  return JSON.parse(JSON.stringify({ formats, phones }));
}
