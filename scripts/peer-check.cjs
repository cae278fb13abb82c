// Shipped as dist/peer-check.cjs. Node's own modules come through `owner.require`, where no bundler looks for them.

function installedVersion(owner, name) {
  const { existsSync, readFileSync } = owner.require("node:fs");
  const { join } = owner.require("node:path");
  // Many packages do not export their package.json, so it cannot be required.
  const manifest = owner.paths.map((folder) => join(folder, name, "package.json")).find(existsSync);
  return manifest && JSON.parse(readFileSync(manifest, "utf8").trim()).version;
}

function isMissing(owner, name) {
  try {
    return !owner.require("node:module").createRequire(owner.filename).resolve(name);
  } catch (error) {
    return error.code === "MODULE_NOT_FOUND";
  }
}

const isOlder = (version, than) => {
  const [found, needed] = [version, than].map((each) => each.split(/[.+-]/, 3).map(Number));
  return found.map((part, index) => part - needed[index]).find(Boolean) < 0;
};

/** Throws advice if the peer of an entry is too old, or is needed and missing. `owner` is the caller's `module`. */
module.exports = function checkPeer(owner, entry, { name, oldest, reexports }) {
  // In a bundle the peer is inside, and what is on the disk says nothing about it.
  if (!owner.filename || !owner.paths || !owner.require) return;
  const version = installedVersion(owner, name);
  if (version && isOlder(version, oldest)) {
    const advice = `Update it: npm install ${name}@${oldest.split(".")[0]}`;
    throw new Error(`saywhy/${entry} needs ${name} ${oldest} or later, but ${version} is installed. ${advice}`);
  }
  if (!version && reexports && isMissing(owner, name)) {
    throw new Error(`saywhy/${entry} needs the package ${name}. Install it: npm install ${name}`);
  }
};
